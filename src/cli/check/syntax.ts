// Reads values out of a script's syntax tree. None of the script runs.
import type { AnyNode, CallExpression, Identifier, Literal, Program } from 'acorn';
import * as fieldTypes from '../../schema/types/index.ts';

/** Stands for a value that only running the script could tell. As a key, for further members. */
export const UNKNOWN = Symbol('unknown');

const MAX_DEPTH = 32;

/** A call of `defineComponent` or its kin, which stands for what the call returns. */
export class Definition {
  readonly definer: string;
  readonly options: unknown;

  constructor(definer: string, options: unknown) {
    this.definer = definer;
    this.options = options;
  }
}

export const isDefiner = (name: string): boolean => /^(define[A-Z]|declareComponent$)/.test(name);

const nameIn = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

export function* everyNode(node: AnyNode): Generator<AnyNode> {
  yield node;
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* everyNode(child);
  }
}

/** Where a node assigns or takes parameters. A name in there may not hold its first value. */
function targetsOf(node: AnyNode): AnyNode[] {
  if ('params' in node) return node.params;
  if (node.type === 'UpdateExpression') return [node.argument];
  if (node.type !== 'AssignmentExpression') return [];
  let target: AnyNode = node.left;
  while (target.type === 'MemberExpression') target = target.object;
  return [target];
}

/** The names and constants of one script. */
export class Scope {
  readonly #constants = new Map<string, AnyNode>();
  /** By local name. */
  readonly #imports = new Map<string, { name: string; from: string }>();
  /** By exported name. Those that it passes on say where from. */
  readonly #exports = new Map<string, { name: string; from?: string }>();
  /** The scripts that it imports, by specifier, for whoever follows the imports to fill in. */
  readonly modules = new Map<string, Scope>();

  constructor(program: Program) {
    for (const node of program.body) this.#addLinks(node);
    // A name that is declared twice could mean either. Bundlers turn `const` into `var`.
    const seen = new Set<string>();
    const changed = new Set<string>();
    for (const node of everyNode(program)) {
      for (const part of targetsOf(node).flatMap((target) => [...everyNode(target)])) {
        if (part.type === 'Identifier') changed.add(part.name);
      }
      if (node.type !== 'VariableDeclaration') continue;
      for (const { id, init } of node.declarations) {
        if (id.type !== 'Identifier') continue;
        if (init && !seen.has(id.name)) this.#constants.set(id.name, init);
        else this.#constants.delete(id.name);
        seen.add(id.name);
      }
    }
    for (const name of changed) this.#constants.delete(name);
  }

  #addLinks(node: AnyNode): void {
    if (node.type === 'ImportDeclaration') {
      const from = nameIn(node.source);
      for (const part of node.specifiers) {
        if (part.type !== 'ImportSpecifier') continue;
        this.#imports.set(part.local.name, { name: nameIn(part.imported), from });
      }
    }
    if (node.type !== 'ExportNamedDeclaration') return;
    const from = node.source ? nameIn(node.source) : undefined;
    for (const { local, exported } of node.specifiers) {
      this.#exports.set(nameIn(exported), { name: nameIn(local), from });
    }
    if (node.declaration?.type !== 'VariableDeclaration') return;
    for (const { id } of node.declaration.declarations) {
      if (id.type === 'Identifier') this.#exports.set(id.name, { name: id.name });
    }
  }

  /** The value of a name in this script, or with `from` of an export of that one. */
  #lookUp({ name, from }: { name: string; from?: string }, depth: number): unknown {
    if (depth > MAX_DEPTH) return UNKNOWN;
    if (from === undefined) {
      const imported = this.#imports.get(name);
      const constant = this.#constants.get(name);
      if (imported && constant) return UNKNOWN;
      return imported ? this.#lookUp(imported, depth + 1) : this.valueOf(constant, depth + 1);
    }
    const module = this.modules.get(from);
    const exported = module && module.#exports.get(name);
    return exported ? module.#lookUp(exported, depth + 1) : UNKNOWN;
  }

  /** What a function or an object is called where it comes from: `b` for `a.b`. */
  nameOf(node: AnyNode): string {
    if (node.type === 'Identifier') return this.#imports.get(node.name)?.name ?? node.name;
    const isNamed = node.type === 'MemberExpression' && !node.computed;
    return isNamed && node.property.type === 'Identifier' ? node.property.name : '';
  }

  /** Knows literals, constants, the field types and definitions, also those that it imports. */
  valueOf(node: AnyNode | null | undefined, depth = 0): unknown {
    if (!node || depth > MAX_DEPTH) return UNKNOWN;
    const inner = (part: AnyNode | null | undefined): unknown => this.valueOf(part, depth + 1);
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'TemplateLiteral':
        return node.expressions.length === 0 ? node.quasis[0].value.cooked : UNKNOWN;
      case 'Identifier':
        return this.#lookUp({ name: node.name }, depth);
      case 'UnaryExpression': {
        const value = inner(node.argument);
        return node.operator === '-' && typeof value === 'number' ? -value : UNKNOWN;
      }
      case 'ArrayExpression': {
        const items = node.elements.map(inner);
        return items.includes(UNKNOWN) ? UNKNOWN : items;
      }
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.flatMap((member): [PropertyKey, unknown][] => {
            if (member.type === 'SpreadElement' || member.computed) return [[UNKNOWN, true]];
            const { key, value } = member;
            return [[key.type === 'Identifier' ? key.name : String(inner(key)), inner(value)]];
          }),
        );
      case 'CallExpression': {
        const name = this.nameOf(node.callee);
        return isDefiner(name)
          ? new Definition(name, inner(node.arguments[0]))
          : this.#fieldOf(node, inner);
      }
      default:
        return UNKNOWN;
    }
  }

  #fieldOf(
    { callee, arguments: parts }: CallExpression,
    read: (node: AnyNode) => unknown,
  ): unknown {
    const isFieldType =
      callee.type === 'MemberExpression' && this.nameOf(callee.object) === 'field';
    const make: unknown = isFieldType && Reflect.get(fieldTypes, this.nameOf(callee));
    if (typeof make !== 'function') return UNKNOWN;
    const args = parts.map(read);
    if (args.some((arg) => arg === UNKNOWN || UNKNOWN in Object(arg))) return UNKNOWN;
    // Those that take fields need every one of them.
    const needsAll = /^(struct|variant)$/.test(this.nameOf(callee));
    if (needsAll && Object.values(Object(args[0])).includes(UNKNOWN)) return UNKNOWN;
    // Without an option that is not known, such as a limit, the field only accepts more.
    const known = args.map((arg) =>
      arg?.constructor === Object
        ? Object.fromEntries(Object.entries(arg).filter(([, value]) => value !== UNKNOWN))
        : arg,
    );
    try {
      return make(...known);
    } catch {
      return UNKNOWN;
    }
  }
}
