// Rows that most containers share.

import type { Row } from "../rows";
import { creates, optional, row, type Named, type Roles, type Traits } from "./builders";

export const AMORTISED = "amortised O(1)";

export const INIT = creates(["allocator"], {
  cost: "O(1)",
  summary: "Starts empty and stores the allocator. Nothing is allocated yet.",
});

export const INIT_CAPACITY = creates(["allocator", "count"], {
  fails: "memory",
  capacity: "total-precise",
  cost: "one allocation",
  summary: "Allocates room for exactly that many elements. The length is still 0.",
});

export const INIT_BUFFER = creates(["viewed"], {
  cost: "O(1)",
  summary: "Starts empty in memory that you own. Never pass it an allocator, not even to `deinit`.",
});

export const DEINIT = row(["allocator"], {
  buffer: "release",
  cost: "O(1)",
  summary: "Frees the buffer, but nothing that the elements point to.",
});

export const CLONE = row(["allocator"], {
  fails: "memory",
  result: "clone",
  returns: "self",
  cost: "O(n)",
  summary: "Makes a shallow copy with a buffer of its own, which needs its own `deinit`.",
});

export const CLEAR_RETAINING_CAPACITY = row([], {
  buffer: "remove",
  length: "=0",
  cost: "O(1)",
  summary: "Drops every element and keeps the buffer for reuse; `clearAndFree` gives it back.",
});

export const CLEAR_AND_FREE = row(["allocator"], {
  buffer: "clear",
  length: "=0",
  cost: "O(1)",
  summary: "Drops every element and frees the buffer; `clearRetainingCapacity` keeps it.",
});

export const SHRINK_RETAINING_CAPACITY = row(["count"], {
  buffer: "remove",
  length: "=count",
  cost: "O(1)",
  summary: "Drops the elements past the new length and keeps the buffer.",
});

export const SHRINK_AND_FREE = row(["allocator", "count"], {
  buffer: "shrink",
  length: "=count",
  capacity: "=length",
  cost: "O(n)",
  summary: "Drops the elements past the new length and gives back the spare room.",
});

export const ENSURE_TOTAL = reserves({
  capacity: "total",
  summary: "Makes room for at least that many elements in all. The length stays.",
});

export const ENSURE_PRECISE = reserves({
  capacity: "total-precise",
  summary: "Grows to exactly that capacity, if it has less. The length stays.",
});

export const ENSURE_UNUSED = reserves({
  capacity: "unused",
  summary: "Makes room for at least that many more elements. The length stays.",
});

export const APPENDS: Traits = { length: "+1", cost: AMORTISED, summary: "Adds one element at the end." };
export const INSERTS: Traits = { shifts: true, cost: "O(n)", summary: "Inserts at the index and shifts the rest up." };

export const RESIZE = grows(["count"], {
  length: "=count",
  capacity: "total",
  cost: "O(n) if it grows",
  summary: "Sets the length. New elements are undefined.",
});

export const POP = row([], {
  buffer: "remove",
  length: "-1",
  result: "removed",
  returns: optional("element"),
  cost: "O(1)",
  summary: "Removes the last element and returns it. The capacity stays.",
});

export const ORDERED_REMOVE = row(["index"], {
  buffer: "remove",
  length: "-1",
  shifts: true,
  cost: "O(n)",
  summary: "Removes the element and shifts the rest down, keeping their order.",
});

export const SWAP_REMOVE: Row = {
  ...ORDERED_REMOVE,
  cost: "O(1)",
  summary: "Removes the element and moves the last one into its place, which reorders the list.",
};

export const ORDERED_REMOVE_MANY = row([1], {
  buffer: "remove",
  length: "-unknown",
  shifts: true,
  since: 15,
  cost: "O(n)",
  summary: "Removes the elements at those sorted indexes, keeping the order of the rest.",
});

export const COUNT = row([], { result: "length", returns: "integer", cost: "O(1)" });
export const CAPACITY = row([], { result: "capacity", returns: "integer", cost: "O(1)" });

/** Gives the buffer to a handle of the other kind. The old handle keeps its numbers, but must not be used. */
export function promotes(roles: Roles, type: string, traits: Traits = {}): Row {
  return row(roles, {
    buffer: "hand-over",
    length: "unknown",
    result: "buffer",
    returns: { std: type, managed: true },
    cost: "O(1)",
    summary: "Wraps the same buffer with an allocator. The result now owns it.",
    ...traits,
  });
}

export function handsOver(roles: Roles, traits: Traits): Row {
  return row(roles, { buffer: "hand-over", length: "=0", result: "buffer", cost: "O(1)", ...traits });
}

/** Adds elements with the allocator, which `roles` leaves out. */
export function grows(roles: Roles, traits: Traits): Row {
  return row(["allocator", ...roles], { fails: "memory", buffer: "grow", ...traits });
}

/** A growing method with its `AssumeCapacity` and `Bounded` forms. */
export function growingForms(name: string, roles: Roles, traits: Traits, boundedSince: number): Named<Row> {
  const cost = traits.cost?.replace("amortised ", "");
  const form = (note: string): Traits => ({ ...traits, cost, summary: `${traits.summary ?? ""} ${note}` });
  return {
    [name]: grows(roles, traits),
    [`${name}AssumeCapacity`]: row(roles, { ...form("Never allocates: the room must be there."), buffer: "assume" }),
    [`${name}Bounded`]: row(roles, {
      ...form("Never allocates: fails with `OutOfMemory` if there is no room."),
      buffer: "bounded",
      fails: "memory",
      since: boundedSince,
    }),
  };
}

function reserves(traits: Traits): Row {
  return row(["allocator", "count"], { fails: "memory", buffer: "reserve", cost: "O(n) if it grows", ...traits });
}
