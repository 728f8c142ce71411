import { readNumber, tidy } from '../../schema/text.ts';

/** A number if the text reads as one, a flag if it is `true` or `false`, and otherwise the text. */
export function valueOfText(text: string): number | boolean | string {
  const plain = tidy(text);
  const number = readNumber(plain);
  if (Number.isFinite(number)) return number;
  return plain === 'true' || plain === 'false' ? plain === 'true' : text;
}

export function readVariable(vars: Record<string, unknown>, name: string): unknown {
  return Object.hasOwn(vars, name) ? vars[name] : undefined;
}

/** Unlike assignment, this takes `__proto__` as a name like any other. */
export function writeVariable(vars: Record<string, unknown>, name: string, value: unknown): void {
  Object.defineProperty(vars, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
