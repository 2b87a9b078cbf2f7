// Writes the statements that release a value, from its type and from what it owns.
import { headed } from "../../edits/blocks";
import { freshName, spellName } from "../../edits/names";
import type { Analyzer } from "../../flow/analyzer";
import { isManaged } from "../../model/std";
import { declarationIn, fieldType } from "../../semantics/members";
import { hasDeinit } from "../../semantics/owners";
import { behindPointer, isAllocator, isPrimitive } from "../../semantics/types";
import type { DeclaredType, PointerTo, StdInstance, Type } from "../../semantics/types";
import type { FunctionDecl, Node } from "../../syntax/ast";
import { enclosingFunction, fileOf } from "../../syntax/walk";
import { callsOn } from "./expressions";
import { ELEMENTS } from "./ownership";
import type { Ownership } from "./ownership";

/** A value, as it can be written where it is to be released. */
export interface Subject {
  readonly text: string;
  readonly type: Type;
  readonly owned: Ownership;
  readonly isWritable: boolean;
}

/** The keywords and primitive types whose plural is a likely name. */
const RESERVED = new Set(
  `align and asm bool break catch const continue defer else enum error export extern false fn for if inline null opaque
  or pub resume return struct suspend switch test true try type union usize var void while`.split(/\s+/),
);

type Lines = string[] | undefined;

/** Every method gives nothing where it is not sure of the right release. */
export class ReleaseWriter {
  /** `at` is where the statements will stand, and `allocator` is how the memory's allocator is written there. */
  constructor(
    private readonly analyzer: Analyzer,
    private readonly at: Node,
    private readonly allocator: string | undefined,
    private readonly taken = new Set<string>(),
  ) {}

  release(subject: Subject): Lines {
    const { text, type, owned, isWritable } = subject;
    if (type.kind === "optional") return this.eachOf(`if (${text})`, type.child, owned, isWritable, ["value", "owned"]);
    if (type.kind === "pointer") return this.releasePointer(subject, type);
    if (!isWritable && this.needsWritable(type, owned)) {
      const name = this.name(["released", "copy"]);
      return joined([`var ${name} = ${text};`], this.release({ ...subject, text: name, isWritable: true }));
    }
    if (type.kind === "std" && !owned.isOwner) return this.releaseFields(subject);
    if (type.kind === "std") return joined(this.releaseElements(subject), this.stdDeinit(text, type));
    if (type.kind !== "declared") return undefined;
    return hasDeinit(type) && owned.isOwner ? this.callOf(text, type, "deinit") : this.releaseFields(subject);
  }

  /** A loop over the elements from `from` on; no lines if they own nothing. */
  releaseElements({ text, type, owned }: Subject, from?: string): Lines {
    const element = owned.parts.get(ELEMENTS);
    if (!element) return [];
    const each = (slice: string, child: Type, own: Ownership, isWritable = true): Lines =>
      this.eachOf(`for (${slice})`, child, own, isWritable, [singular(text), "item", "element"]);
    if (type.kind === "pointer" && type.size === "slice") return each(text, type.child, element, !type.isConst);
    const container = behindPointer(type);
    if (container.kind !== "std") return undefined;
    const { fields, methods } = container.std;
    if (fields?.items?.result === "items") {
      return each(`${text}.items${from === undefined ? "" : `[${from}..]`}`, container.element, element);
    }
    if (!methods.getOrPut || from !== undefined) return undefined;
    const iterator = this.name(["entries", "iterator"]);
    const entry = this.name(["entry", "pair"]);
    const body = [...element.parts].map(([part, own]) => {
      const child = part === "key" ? container.key : container.element;
      return this.release({ text: pointee(`${entry}.${part}_ptr`, child), type: child, owned: own, isWritable: true });
    });
    const lines = joined(...body);
    return (
      lines && [`var ${iterator} = ${text}.iterator();`, ...headed(`while (${iterator}.next()) |${entry}|`, lines)]
    );
  }

  /** Whether the release calls a method that takes `*Self`. */
  needsWritable(type: Type, owned: Ownership): boolean {
    if (type.kind === "optional") return this.needsWritable(type.child, owned);
    if (type.kind === "std" && owned.isOwner) {
      const { family, name } = type.std;
      return family !== "arena" && !name.endsWith("Parsed") && !(name === "ArrayList" && this.isManaged("", type));
    }
    if (type.kind !== "declared" && type.kind !== "std") return false;
    const self = type.kind === "declared" && owned.isOwner ? this.methodOf(type, "deinit")?.parameters[0] : undefined;
    const { resolver } = this.analyzer;
    if (!self)
      return [...owned.parts].some(([name, part]) => this.needsWritable(fieldType(resolver, type, name), part));
    const selfType = resolver.typeOf(self);
    return selfType.kind === "pointer" ? !selfType.isConst : selfType.kind === "unknown";
  }

  name(wishes: readonly string[]): string {
    const name = freshName(this.at, wishes, this.taken);
    this.taken.add(name);
    return name;
  }

  private releasePointer(subject: Subject, type: PointerTo): Lines {
    const { text, owned } = subject;
    const { child, size } = type;
    const withAllocator = (method: string): Lines =>
      this.allocator === undefined || !owned.isOwner ? undefined : [`${this.allocator}.${method}(${text});`];
    if (size === "slice") return joined(this.releaseElements(subject), withAllocator("free"));
    if (size === "many" || isPrimitive(child, "anyopaque")) return undefined;
    if (child.kind === "declared") {
      const destructor = ["destroy", "deinit"].find((name) => this.freesItself(this.methodOf(child, name)));
      // What `create` has just given is not initialised, so none of its methods may run.
      if (destructor && owned.parts.size > 0) return this.callOf(text, child, destructor);
    }
    if (owned.parts.size === 0) return withAllocator("destroy");
    const contents = { text, type: child, owned: { ...owned, isOwner: hasDeinit(child) }, isWritable: !type.isConst };
    return joined(this.release(contents), withAllocator("destroy"));
  }

  private releaseFields({ text, type, owned, isWritable }: Subject): Lines {
    if (owned.parts.size === 0 || (type.kind === "declared" && type.node.keyword !== "struct")) return undefined;
    return joined(
      ...[...owned.parts].map(([name, part]) => {
        const field = fieldType(this.analyzer.resolver, type, name);
        return this.release({ text: `${text}.${spellName(name)}`, type: field, owned: part, isWritable });
      }),
    );
  }

  /** `head |name| release`, which captures by pointer where the release needs one. */
  private eachOf(head: string, type: Type, owned: Ownership, isWritable: boolean, wishes: string[]): Lines {
    const name = this.name(wishes);
    const byPointer = isWritable && this.needsWritable(type, owned);
    const text = byPointer ? pointee(name, type) : name;
    const lines = this.release({ text, type, owned, isWritable: byPointer });
    return lines && headed(`${head} |${byPointer ? "*" : ""}${name}|`, lines);
  }

  private stdDeinit(text: string, type: StdInstance): Lines {
    const row = type.std.methods.deinit;
    if (!row || row.returns !== undefined || row.parameters.some((role) => role !== "allocator")) return undefined;
    const stores = row.parameters.length === 0 || this.isManaged(text, type);
    if (stores) return [`${text}.deinit();`];
    return stores === undefined || this.allocator === undefined ? undefined : [`${text}.deinit(${this.allocator});`];
  }

  /** The calls around say more than the version does, which may be a guess. */
  private isManaged(text: string, type: StdInstance): boolean | undefined {
    const { resolver } = this.analyzer;
    const file = fileOf(this.at);
    const telling = callsOn(resolver, enclosingFunction(this.at), (receiver) => {
      const own = behindPointer(resolver.typeOf(receiver));
      return own === type || file.text.slice(receiver.start, receiver.end) === text;
    }).find(({ callee }) => callee.owner?.std === type.std && callee.row.buffer === "grow");
    if (telling) return !telling.callee.roles.includes("allocator");
    // Only a method such as `toArrayList` gives a container with no spelling, and `toManaged` is the one exception.
    if (!type.spelling && type.std.name === "ArrayList") return this.cameFromManaging() ? undefined : false;
    return type.spelling && isManaged(type.spelling, resolver.sources.zigVersion(file).minor);
  }

  private cameFromManaging(): boolean {
    const calls = callsOn(this.analyzer.resolver, enclosingFunction(this.at), () => true);
    return calls.some(
      ({ callee: { row } }) =>
        typeof row.returns === "object" && "managed" in row.returns && row.returns.managed === true,
    );
  }

  private callOf(text: string, type: DeclaredType, name: string): Lines {
    const method = this.methodOf(type, name);
    const { resolver } = this.analyzer;
    if (!method || !isPrimitive(resolver.asType(method.returnType), "void")) return undefined;
    if (!method.isPublic && fileOf(method) !== fileOf(this.at)) return undefined;
    const [, parameter, ...others] = method.parameters;
    if (!parameter) return [`${text}.${name}();`];
    const takesAllocator = others.length === 0 && isAllocator(resolver.typeOf(parameter));
    return takesAllocator && this.allocator !== undefined ? [`${text}.${name}(${this.allocator});`] : undefined;
  }

  private methodOf(type: DeclaredType, name: string): FunctionDecl | undefined {
    const { resolver } = this.analyzer;
    const meaning = declarationIn(resolver, type, name);
    const self = meaning.kind === "function" ? meaning.declaration.parameters[0] : undefined;
    const selfType = self && behindPointer(resolver.typeOf(self));
    const isOwn = selfType?.kind === "declared" && selfType.node === type.node;
    return isOwn && meaning.kind === "function" ? meaning.declaration : undefined;
  }

  private freesItself(method: FunctionDecl | undefined): boolean {
    const summary = method && this.analyzer.analysisOf(method).summary;
    const effects = summary?.outcomes.flatMap((outcome) => outcome.effects) ?? [];
    return effects.some(([place, { status }]) => place.parent === summary?.parameters[0] && status === "freed");
  }
}

export function joined(...parts: Lines[]): Lines {
  return parts.includes(undefined) ? undefined : parts.flatMap((lines) => lines ?? []);
}

/** A dot reaches through a pointer to a struct by itself. */
function pointee(pointer: string, type: Type): string {
  return type.kind === "declared" || type.kind === "std" ? pointer : `${pointer}.*`;
}

/** "name" for `self.names`. */
function singular(text: string): string {
  const word = text.split(".").at(-1) ?? "";
  if (!/^[a-z_]{2,}[^isu]s$/.test(word)) return "item";
  const one = word
    .replace(/ies$/, "ys")
    .replace(/(?<=ch|sh|x|ss)es$/, "s")
    .slice(0, -1);
  return RESERVED.has(one) ? "item" : one;
}
