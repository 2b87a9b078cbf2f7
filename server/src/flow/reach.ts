// Which memory can still be reached, and from where.
import { originsOf } from "./memory";
import { BUFFER, POINTEE } from "./place";
import type { Place } from "./place";
import type { Run } from "./run";
import type { State } from "./state";
import type { Value } from "./values";

/** A walk over one state's heap. Marking is cumulative, so what one root reached is not visited from the next. */
export class Reach {
  private readonly reached = new Set<Place>();
  private readonly cells = new Map<Place, Value[]>();
  private readonly outside: Value[] = [];
  private readonly frame: Value[] = [];

  /** With `onSure`, uncertain values are not followed, and it sees every pointer, handle and allocator that is. */
  constructor(
    run: Run,
    private readonly state: State,
    private readonly onSure?: (value: Value) => void,
  ) {
    const file = (place: Place, value: Value): void => {
      const { root } = place;
      if (root.origin !== "heap" && root.origin !== "local" && root.origin !== "temporary") {
        // Nothing shows whether a global is ever read again.
        if (!onSure || (place.isExternal && place.origin !== "global")) this.outside.push(value);
        return;
      }
      if (root.origin !== "heap") this.frame.push(value);
      const known = this.cells.get(root);
      if (known) known.push(value);
      else this.cells.set(root, [value]);
    };
    let cells = 0;
    state.values.forEach((value, id) => {
      const place = run.place(id);
      // What an element holds is among its container's elements too.
      cells++;
      if (!place.inElement && value.kind !== "integer" && value.kind !== "unknown") file(place, value);
    });
    state.blocks.forEach((block, id) => {
      if (block.status === "freed") return;
      const place = run.place(id);
      for (const element of block.elements) file(place, element);
      if (block.isEscaped && place.origin === "heap" && !onSure) this.outside.push({ kind: "handle", buffer: place });
    });
    run.spend(cells >> 3);
  }

  has(place: Place): boolean {
    return this.reached.has(place);
  }

  /** From what outlives the function: the parameters' memory, the globals, and what escaped. */
  fromOutside(): this {
    for (const value of this.outside) this.from(value);
    return this;
  }

  /** From the variables and the operands under way. */
  fromFrame(): this {
    for (const value of this.frame) this.from(value);
    for (const value of this.state.stack) this.from(value);
    return this;
  }

  /** From what a block holds, without counting the block itself as reached. */
  fromContentsOf(place: Place): this {
    for (const value of this.cells.get(place) ?? []) this.from(value);
    return this;
  }

  from(value: Value): this {
    switch (value.kind) {
      case "pointer":
        this.onSure?.(value);
        if (!value.isLoan) this.mark(value.target.storage);
        if (value.target.isDerived) this.fromInitial(value.target.storage.parent ?? value.target);
        break;
      case "handle":
        this.onSure?.(value);
        if (!value.stale || value.buffer.origin === "heap") this.mark(value.buffer);
        if (value.allocator) this.from(value.allocator);
        break;
      case "allocator":
        this.onSure?.(value);
        if (typeof value.identity !== "string" && !this.onSure) this.mark(value.identity);
        break;
      case "struct":
        if (value.isMixed && this.onSure) break;
        if (value.base) this.from(value.base);
        for (const field of value.fields.values()) this.from(field);
        break;
      case "either":
        if (!this.onSure) for (const each of value.values) this.from(each);
        break;
      case "symbolic":
        this.fromInitial(value.place);
        break;
      default:
    }
    return this;
  }

  private fromInitial(place: Place): void {
    if (this.onSure || !place.isDerived || this.reached.has(place.child(POINTEE))) return;
    this.reached.add(place.child(POINTEE));
    const holder = place.step === BUFFER ? (place.parent ?? place) : place;
    for (const origin of originsOf(this.state, holder)) this.from(origin);
  }

  private mark(place: Place): void {
    if (this.reached.has(place)) return;
    this.reached.add(place);
    const block = this.state.block(place);
    if (block.status === "freed") return;
    // Memory from an arena is only good while the arena is, so whoever has the memory is taken to have the arena.
    if (block.isPooled && block.allocator && !this.onSure) this.from(block.allocator);
    this.fromContentsOf(place);
  }
}
