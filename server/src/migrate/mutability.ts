// The managed `deinit` took its list by value. The unmanaged one needs a list that it can change.
import { captureByPointer, makeMutable, removeConst } from "../edits/declarations";
import type { Edit } from "../edits/edit";
import { insertAfter, insertBefore, replaceNode } from "../edits/spans";
import { surround } from "../edits/statements";
import { isLocal, qualifiedName } from "../semantics/scopes";
import { payloadOf } from "../semantics/types";
import type { Call, Capture, Expression, FunctionDecl, Node, Parameter } from "../syntax/ast";
import { fileOf } from "../syntax/walk";
import type { Attempt } from "./attempt";
import { capturedFrom } from "./places";
import { hasReceiver, type Program } from "./program";

/** Where the declarations cannot be made mutable, a copy is released, which is what the managed call did. */
export function makeReleasable({ program, draft }: Attempt, call: Call, list: Expression): void {
  const loosening = new Loosening(program);
  if (loosening.allows(list)) {
    for (const [at, edit] of loosening.edits) draft.add(at, edit);
    for (const declaration of loosening.functions.filter(({ isPublic }) => isPublic)) {
      draft.note("changedSignatures", declaration, `\`${qualifiedName(declaration)}\` now takes a mutable pointer`);
    }
    return;
  }
  const name = draft.freshName(call, ["list", "released"]);
  const suffix = program.typeOf(list).kind === "pointer" ? ".*" : "";
  draft.quote(list);
  draft.add(list, replaceNode(list, list.parent === call ? `&${name}` : name));
  draft.addLast(call, () => surround(call, [`var ${name} = ${draft.rewritten(list)}${suffix};`], []));
}

/** Collects the edits that make one place mutable. They count only if `allows` says yes. */
class Loosening {
  readonly edits: [Node, Edit][] = [];
  readonly functions: FunctionDecl[] = [];
  private readonly visited = new Set<Node>();

  constructor(private readonly program: Program) {}

  /** Whether what a dot after `node` reaches can be changed. */
  allows(node: Expression): boolean {
    return payloadOf(this.program.typeOf(node)).kind === "pointer" ? this.target(node) : this.storage(node);
  }

  private storage(node: Expression): boolean {
    const declaration = this.program.declarationOf(node);
    if (declaration?.kind === "variable") {
      return declaration.isMutable || (isLocal(declaration) && this.edit(declaration, makeMutable(declaration)));
    }
    if (declaration?.kind === "capture") return this.capture(declaration);
    if (declaration?.kind === "parameter") return this.receiver(declaration);
    if (node.kind === "field-access" || node.kind === "index") return this.allows(node.object);
    if (node.kind !== "unary") return false;
    return node.operator === ".*" ? this.target(node.operand) : node.operator !== "try" && this.storage(node.operand);
  }

  private target(pointer: Expression): boolean {
    const declaration = this.program.declarationOf(pointer);
    if (declaration?.kind === "capture" && declaration.byPointer) return this.source(declaration);
    if (declaration?.kind === "variable" && !declaration.type && declaration.value)
      return this.target(declaration.value);
    if (pointer.kind === "slice") return this.allows(pointer.object);
    if (pointer.kind === "unary" && pointer.operator === "&") return this.storage(pointer.operand);
    const type = payloadOf(this.program.typeOf(pointer));
    if (type.kind === "pointer" && !type.isConst) return true;
    if (
      declaration?.kind !== "parameter" ||
      declaration.type?.kind !== "pointer-type" ||
      declaration.type.size !== "one"
    )
      return false;
    return this.changeParameter(declaration, removeConst(declaration.type), (argument) => this.allows(argument));
  }

  private source(capture: Capture): boolean {
    const source = capturedFrom(capture);
    if (!source) return false;
    return capture.parent?.kind === "for" ? this.allows(source) : this.storage(source);
  }

  private capture(capture: Capture): boolean {
    const source = capturedFrom(capture);
    if (!source || !this.source(capture)) return false;
    // A loop can point into an array only if it walks a pointer to it.
    if (capture.parent?.kind === "for" && this.program.typeOf(source).kind === "array")
      this.edit(source, insertBefore(source, "&"));
    return this.edit(capture, captureByPointer(capture)) && this.dereferenceUses(capture);
  }

  /** `self: T` becomes `self: *T`. Any other parameter keeps its type, since its callers hand the value over. */
  private receiver(parameter: Parameter): boolean {
    const { parent, type } = parameter;
    if (
      parent?.kind !== "function" ||
      !type ||
      parent.parameters[0] !== parameter ||
      !hasReceiver(this.program, parent)
    )
      return false;
    const adapt = (argument: Expression): boolean =>
      argument.parent?.kind === "call"
        ? this.storage(argument) && this.edit(argument, insertBefore(argument, "&"))
        : this.allows(argument);
    return this.changeParameter(parameter, insertBefore(type, "*"), adapt) && this.dereferenceUses(parameter);
  }

  private changeParameter(parameter: Parameter, edit: Edit, adapt: (argument: Expression) => boolean): boolean {
    const { program } = this;
    const declaration = parameter.parent;
    if (this.visited.has(parameter)) return true;
    this.visited.add(parameter);
    if (declaration?.kind !== "function" || !program.hasKnownCallers(declaration) || !this.edit(parameter, edit))
      return false;
    this.functions.push(declaration);
    return program.callsOf(declaration).every((call) => {
      const argument = program.argumentFor(call, parameter);
      return argument !== undefined && adapt(argument);
    });
  }

  /** A dot or an index looks through one pointer by itself. */
  private dereferenceUses(declaration: Node): boolean {
    const looksThrough = (use: Node): boolean =>
      use.parent?.kind === "field-access" || (use.parent?.kind === "index" && use.parent.object === use);
    return this.program
      .referencesTo(declaration)
      .every((use) => looksThrough(use) || this.edit(use, insertAfter(use, ".*")));
  }

  private edit(at: Node, edit: Edit): boolean {
    this.edits.push([at, edit]);
    return this.program.editable.has(fileOf(at));
  }
}
