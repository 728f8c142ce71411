// Reads values out of a script's syntax tree. None of the script runs.
import type { AnyNode, CallExpression, Program } from 'acorn';
import * as fieldTypes from '../../schema/types/index.ts';

/** Stands for a value that only running the script could tell. As a key, for further members. */
export const UNKNOWN = Symbol('unknown');

export function* everyNode(node: AnyNode): Generator<AnyNode> {
  yield node;
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') yield* everyNode(child);
  }
}

/** The names and constants of one script. */
export class Scope {
  readonly #constants = new Map<string, AnyNode>();
  readonly #importedNames = new Map<string, string>();

  constructor(program: Program) {
    const seen = new Set<string>();
    for (const node of everyNode(program)) {
      if (node.type === 'ImportSpecifier' && node.imported.type === 'Identifier') {
        this.#importedNames.set(node.local.name, node.imported.name);
      }
      if (node.type !== 'VariableDeclaration') continue;
      for (const { id, init } of node.declarations) {
        if (id.type !== 'Identifier') continue;
        // A name that is declared twice could mean either.
        if (node.kind === 'const' && init && !seen.has(id.name)) this.#constants.set(id.name, init);
        else this.#constants.delete(id.name);
        seen.add(id.name);
      }
    }
  }

  /** What a function or an object is called where it comes from: `b` for `a.b`. */
  nameOf(node: AnyNode): string {
    if (node.type === 'Identifier') return this.#importedNames.get(node.name) ?? node.name;
    const isNamed = node.type === 'MemberExpression' && !node.computed;
    return isNamed && node.property.type === 'Identifier' ? node.property.name : '';
  }

  /** Knows literals, constants and the field types. */
  valueOf(node: AnyNode | null | undefined, depth = 0): unknown {
    if (!node || depth > 32) return UNKNOWN;
    const inner = (part: AnyNode | null | undefined): unknown => this.valueOf(part, depth + 1);
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'TemplateLiteral':
        return node.expressions.length === 0 ? node.quasis[0].value.cooked : UNKNOWN;
      case 'Identifier':
        return inner(this.#constants.get(node.name));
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
      case 'CallExpression':
        return this.#fieldOf(node, inner);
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
