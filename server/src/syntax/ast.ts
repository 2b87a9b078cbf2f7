// The typed syntax tree that every later layer reads. It follows Zig's own parser, not the tree-sitter grammar.

/** Offsets into the file's text in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A node that an edit did not touch keeps its identity, and its span follows the edit. Results that hold nodes,
 * rather than offsets, therefore survive an edit above them.
 */
interface NodeBase extends Span {
  readonly parent: Node | undefined;
}

export type Node = Expression | Member | Name | Parameter | Capture | FieldInit | SwitchCase | Range;

export type Member = FunctionDecl | VariableDecl | FieldDecl | UsingNamespace;

/** Statements are expressions too, as in Zig's own tree. No statement's span includes its `;`. */
export type Expression =
  | Identifier
  | Literal
  | EnumLiteral
  | ErrorValue
  | FieldAccess
  | Index
  | Slice
  | Unary
  | Binary
  | Catch
  | Assign
  | Destructure
  | Call
  | BuiltinCall
  | StructInit
  | ArrayInit
  | Block
  | If
  | While
  | For
  | Switch
  | Jump
  | Defer
  | VariableDecl
  | Container
  | PointerType
  | ArrayType
  | ErrorUnionType
  | ErrorSet
  | Opaque;

/** The name in a declaration. Here and in every other name, `@"a b"` is given as `a b`. */
export interface Name extends NodeBase {
  readonly kind: "name";
  readonly text: string;
}

/** A struct, enum, union or opaque type. A file is a struct with no parent. */
export interface Container extends NodeBase {
  readonly kind: "container";
  readonly keyword: "struct" | "enum" | "union" | "opaque";
  readonly layout: "auto" | "extern" | "packed";
  /** The `T` of `enum(T)`, `union(T)`, `union(enum(T))` or `packed struct(T)`. */
  readonly argument: Expression | undefined;
  readonly members: readonly Member[];
}

/** Anything with a body that runs: a function, a `test` or a container's `comptime` block. */
export interface FunctionDecl extends NodeBase {
  readonly kind: "function";
  readonly role: "function" | "test" | "comptime";
  /** For a test, its title without quotes, or "" if it has none. */
  readonly name: string;
  /** The name; the keyword where there is none. */
  readonly id: Name;
  readonly isPublic: boolean;
  readonly parameters: readonly Parameter[];
  /** `!T` is an `ErrorUnionType` with no `errors`. */
  readonly returnType: Expression | undefined;
  /** Lowered on first use. Absent for an `extern` function and where `problem` is set. */
  readonly body: Block | undefined;
  /** Why the body cannot be analysed, worded to follow the function's name: "has a syntax error". */
  readonly problem: string | undefined;
}

export interface Parameter extends NodeBase {
  readonly kind: "parameter";
  readonly name: string;
  readonly isComptime: boolean;
  /** Absent for `anytype` and `...`. */
  readonly type: Expression | undefined;
}

/** The span starts at `pub`, `comptime`, `const` or `var`, whichever comes first. */
export interface VariableDecl extends NodeBase {
  readonly kind: "variable";
  readonly name: string;
  readonly id: Name;
  readonly isPublic: boolean;
  readonly isMutable: boolean;
  readonly isComptime: boolean;
  readonly type: Expression | undefined;
  readonly value: Expression | undefined;
}

/** A tuple's fields are named "0", "1" and so on. An enum's, and a union's `void` ones, have no type. */
export interface FieldDecl extends NodeBase {
  readonly kind: "field";
  readonly name: string;
  readonly type: Expression | undefined;
  readonly value: Expression | undefined;
}

export interface UsingNamespace extends NodeBase {
  readonly kind: "usingnamespace";
  readonly operand: Expression;
}

/** Primitive type names (`u8`, `void`, `type`) and `_` are identifiers. */
export interface Identifier extends NodeBase {
  readonly kind: "identifier";
  readonly name: string;
}

export interface Literal extends NodeBase {
  readonly kind: "literal";
  readonly type: "integer" | "float" | "character" | "string" | "true" | "false" | "null" | "undefined" | "unreachable";
  /** The source text, quotes and all. */
  readonly text: string;
}

/** `.name`: an enum literal or a declaration literal such as `.empty`. */
export interface EnumLiteral extends NodeBase {
  readonly kind: "enum-literal";
  readonly name: string;
}

/** `error.Name` */
export interface ErrorValue extends NodeBase {
  readonly kind: "error-value";
  readonly name: string;
}

export interface FieldAccess extends NodeBase {
  readonly kind: "field-access";
  readonly object: Expression;
  readonly name: string;
}

export interface Index extends NodeBase {
  readonly kind: "index";
  readonly object: Expression;
  readonly index: Expression;
}

export interface Slice extends NodeBase {
  readonly kind: "slice";
  readonly object: Expression;
  readonly from: Expression;
  readonly to: Expression | undefined;
  readonly sentinel: Expression | undefined;
}

/** `.*` and `.?` are postfix, `?` makes an optional type, and `()` is a parenthesised expression. */
export type UnaryOperator =
  "!" | "-" | "-%" | "~" | "&" | "try" | ".*" | ".?" | "?" | "()" | "comptime" | "nosuspend" | "suspend" | "resume";

export interface Unary extends NodeBase {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

/** Every infix operator but `catch`, as written: `+`, `==`, `and`, `orelse`, `||` and the rest. */
export interface Binary extends NodeBase {
  readonly kind: "binary";
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Catch extends NodeBase {
  readonly kind: "catch";
  readonly operand: Expression;
  readonly capture: Capture | undefined;
  readonly handler: Expression;
}

/** `=`, `+=` and the rest; `_ = x` too. */
export interface Assign extends NodeBase {
  readonly kind: "assign";
  readonly operator: string;
  readonly target: Expression;
  readonly value: Expression;
}

/** `const a, b = value`. A declaration among the targets has no value of its own. */
export interface Destructure extends NodeBase {
  readonly kind: "destructure";
  readonly targets: readonly Expression[];
  readonly value: Expression;
}

export interface Call extends NodeBase {
  readonly kind: "call";
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

export interface BuiltinCall extends NodeBase {
  readonly kind: "builtin";
  /** With its `@`. */
  readonly name: string;
  readonly args: readonly Expression[];
}

/** `T{ .a = x }` or `.{ .a = x }`. Empty braces are always a `StructInit`. */
export interface StructInit extends NodeBase {
  readonly kind: "struct-init";
  readonly type: Expression | undefined;
  readonly fields: readonly FieldInit[];
}

/** The span starts at the dot. */
export interface FieldInit extends NodeBase {
  readonly kind: "field-init";
  readonly name: string;
  readonly value: Expression;
}

export interface ArrayInit extends NodeBase {
  readonly kind: "array-init";
  readonly type: Expression | undefined;
  readonly elements: readonly Expression[];
}

export interface Block extends NodeBase {
  readonly kind: "block";
  readonly label: string | undefined;
  readonly statements: readonly Expression[];
}

/** One name between bars. The span includes the `*`. */
export interface Capture extends NodeBase {
  readonly kind: "capture";
  readonly name: string;
  readonly byPointer: boolean;
}

export interface If extends NodeBase {
  readonly kind: "if";
  readonly condition: Expression;
  readonly capture: Capture | undefined;
  readonly body: Expression;
  readonly errorCapture: Capture | undefined;
  readonly otherwise: Expression | undefined;
}

export interface While extends NodeBase {
  readonly kind: "while";
  readonly label: string | undefined;
  readonly isInline: boolean;
  readonly condition: Expression;
  readonly capture: Capture | undefined;
  /** The expression after the colon. */
  readonly step: Expression | undefined;
  readonly body: Expression;
  readonly errorCapture: Capture | undefined;
  readonly otherwise: Expression | undefined;
}

export interface For extends NodeBase {
  readonly kind: "for";
  readonly label: string | undefined;
  readonly isInline: boolean;
  readonly inputs: readonly (Expression | Range)[];
  readonly captures: readonly Capture[];
  readonly body: Expression;
  readonly otherwise: Expression | undefined;
}

/** `a..b` or `a..` among a `for` loop's inputs; `a...b` among a switch case's values. */
export interface Range extends NodeBase {
  readonly kind: "range";
  readonly from: Expression;
  readonly to: Expression | undefined;
}

export interface Switch extends NodeBase {
  readonly kind: "switch";
  readonly label: string | undefined;
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface SwitchCase extends NodeBase {
  readonly kind: "case";
  readonly isInline: boolean;
  /** Empty for `else`. */
  readonly values: readonly (Expression | Range)[];
  /** The payload, then the tag. */
  readonly captures: readonly Capture[];
  readonly body: Expression;
}

export interface Jump extends NodeBase {
  readonly kind: "jump";
  readonly keyword: "return" | "break" | "continue";
  readonly label: string | undefined;
  readonly value: Expression | undefined;
}

export interface Defer extends NodeBase {
  readonly kind: "defer";
  readonly keyword: "defer" | "errdefer";
  readonly capture: Capture | undefined;
  readonly body: Expression;
}

export interface PointerType extends NodeBase {
  readonly kind: "pointer-type";
  readonly size: "one" | "many" | "slice";
  readonly isConst: boolean;
  readonly sentinel: Expression | undefined;
  readonly alignment: Expression | undefined;
  readonly child: Expression;
}

export interface ArrayType extends NodeBase {
  readonly kind: "array-type";
  readonly length: Expression;
  readonly sentinel: Expression | undefined;
  readonly child: Expression;
}

export interface ErrorUnionType extends NodeBase {
  readonly kind: "error-union-type";
  readonly errors: Expression | undefined;
  readonly payload: Expression;
}

export interface ErrorSet extends NodeBase {
  readonly kind: "error-set";
  readonly names: readonly string[];
}

/** Syntax whose structure no layer needs. `children` holds the expressions inside it. */
export interface Opaque extends NodeBase {
  readonly kind: "opaque";
  readonly form: "asm" | "function-type" | "anyframe" | "async" | "broken";
  readonly children: readonly Expression[];
}
