import type { Node } from "./ast";

/** Visits a node's children in source order, but for the two that are lowered on demand: members and bodies. */
export function forEachEagerChild(node: Node, visit: (child: Node) => void): void {
  switch (node.kind) {
    case "identifier":
    case "literal":
    case "name":
    case "enum-literal":
    case "error-value":
    case "error-set":
    case "capture":
      break;
    case "container":
      if (node.argument) visit(node.argument);
      break;
    case "function":
      visit(node.id);
      for (const child of node.parameters) visit(child);
      if (node.returnType) visit(node.returnType);
      break;
    case "parameter":
      if (node.type) visit(node.type);
      break;
    case "variable":
      visit(node.id);
      if (node.type) visit(node.type);
      if (node.value) visit(node.value);
      break;
    case "field":
      if (node.type) visit(node.type);
      if (node.value) visit(node.value);
      break;
    case "usingnamespace":
    case "unary":
      visit(node.operand);
      break;
    case "field-access":
      visit(node.object);
      break;
    case "index":
      visit(node.object);
      visit(node.index);
      break;
    case "slice":
      visit(node.object);
      visit(node.from);
      if (node.to) visit(node.to);
      if (node.sentinel) visit(node.sentinel);
      break;
    case "binary":
      visit(node.left);
      visit(node.right);
      break;
    case "catch":
      visit(node.operand);
      if (node.capture) visit(node.capture);
      visit(node.handler);
      break;
    case "assign":
      visit(node.target);
      visit(node.value);
      break;
    case "destructure":
      for (const child of node.targets) visit(child);
      visit(node.value);
      break;
    case "call":
      visit(node.callee);
      for (const child of node.args) visit(child);
      break;
    case "builtin":
      for (const child of node.args) visit(child);
      break;
    case "struct-init":
      if (node.type) visit(node.type);
      for (const child of node.fields) visit(child);
      break;
    case "field-init":
    case "jump":
      if (node.value) visit(node.value);
      break;
    case "array-init":
      if (node.type) visit(node.type);
      for (const child of node.elements) visit(child);
      break;
    case "block":
      for (const child of node.statements) visit(child);
      break;
    case "if":
      visit(node.condition);
      if (node.capture) visit(node.capture);
      visit(node.body);
      if (node.errorCapture) visit(node.errorCapture);
      if (node.otherwise) visit(node.otherwise);
      break;
    case "while":
      visit(node.condition);
      if (node.capture) visit(node.capture);
      if (node.step) visit(node.step);
      visit(node.body);
      if (node.errorCapture) visit(node.errorCapture);
      if (node.otherwise) visit(node.otherwise);
      break;
    case "for":
      for (const child of node.inputs) visit(child);
      for (const child of node.captures) visit(child);
      visit(node.body);
      if (node.otherwise) visit(node.otherwise);
      break;
    case "range":
      visit(node.from);
      if (node.to) visit(node.to);
      break;
    case "switch":
      visit(node.subject);
      for (const child of node.cases) visit(child);
      break;
    case "case":
      for (const child of node.values) visit(child);
      for (const child of node.captures) visit(child);
      visit(node.body);
      break;
    case "defer":
      if (node.capture) visit(node.capture);
      visit(node.body);
      break;
    case "pointer-type":
      if (node.sentinel) visit(node.sentinel);
      if (node.alignment) visit(node.alignment);
      visit(node.child);
      break;
    case "array-type":
      visit(node.length);
      if (node.sentinel) visit(node.sentinel);
      visit(node.child);
      break;
    case "error-union-type":
      if (node.errors) visit(node.errors);
      visit(node.payload);
      break;
    case "opaque":
      for (const child of node.children) visit(child);
      break;
  }
}
