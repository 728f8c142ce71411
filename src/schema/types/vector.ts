import { type Field, type FieldOptions, Rejection, withDefault } from '../field.ts';
import { readNumber, tidy } from '../text.ts';
import { describeRange, inRange, magnitudeHint, type Range } from './scalar.ts';

/** A point or a direction. Y is up and forward is −Z. */
export type Vector3 = [x: number, y: number, z: number];

export interface VectorOptions extends FieldOptions, Range {
  readonly default?: readonly number[];
  /** Lets a single number stand for every axis, as in `scale="2"`. */
  readonly uniform?: boolean;
}

/** The usual spelling, which needs none of the care that others do. */
const PLAIN_TRIPLE = /^(-?\d+(?:\.\d+)?) (-?\d+(?:\.\d+)?) (-?\d+(?:\.\d+)?)$/;

function partsOf(input: unknown): unknown[] | Rejection {
  if (typeof input === 'string') {
    const plain = PLAIN_TRIPLE.exec(input);
    if (plain) return [Number(plain[1]), Number(plain[2]), Number(plain[3])];
    const text = tidy(input);
    if (/\d,\d/.test(text) && /[^\s,]\s+[^\s,]/.test(text)) {
      return new Rejection('A comma there could be a decimal mark or a separator: write 1.5 0 2.');
    }
    return text.split(/\s*,\s*|\s+/);
  }
  if (typeof input !== 'object' || input === null) return [input];
  if (Array.isArray(input) || input instanceof Float32Array || input instanceof Float64Array) {
    return [...input];
  }
  // Rapier's vectors, among others.
  return 'x' in input && 'y' in input && 'z' in input ? [input.x, input.y, input.z] : [];
}

/** Reads `width` numbers from text, an array or an object, for a field type of your own. */
export function parseVector(
  input: unknown,
  width: number,
  options: VectorOptions = {},
): number[] | Rejection {
  const parts = partsOf(input);
  if (parts instanceof Rejection) return parts;
  const numbers: number[] = [];
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    const value = typeof part === 'string' ? readNumber(part) : part;
    if (!inRange(value, options)) {
      return new Rejection(typeof value === 'number' ? magnitudeHint(value) : '');
    }
    numbers.push(value);
  }
  if (numbers.length === width) return numbers;
  if (numbers.length === 1 && options.uniform) return new Array<number>(width).fill(numbers[0]);
  // An editor that curls the quotes also cuts the value off at its first space.
  const curled = typeof input === 'string' && /^[‘-‟«»″]/.test(input);
  return new Rejection(curled ? 'An editor has curled the quotes: use straight ones.' : '');
}

function vectorOf<Value extends number[]>(
  width: 2 | 3,
  options: VectorOptions,
): Field<readonly number[], Value> {
  const count = `${options.uniform ? 'one or ' : ''}${width === 2 ? 'two' : 'three'}`;
  return withDefault<readonly number[], Value>(
    {
      ...options,
      kind: 'vector',
      typeName: `[${new Array(width).fill('number').join(', ')}]`,
      accepts: `${count} numbers${describeRange(options)}`,
      width,
      parse: (input) => parseVector(input, width, options),
      toValue: (stored) => [...stored] as Value,
    },
    options.default ?? new Array(width).fill(0),
  );
}

/** Three numbers, written as `1 2 3`. */
export function vector(options: VectorOptions = {}): Field<readonly number[], Vector3> {
  return vectorOf(3, options);
}

/** Two numbers, written as `1 2`. */
export function vector2(options: VectorOptions = {}): Field<readonly number[], [number, number]> {
  return vectorOf(2, options);
}

/** A vector as methods and properties take it: `[1, 2, 3]`, `'1 2 3'` or `{ x, y, z }`. */
export type VectorInput = readonly number[] | string | { x: number; y: number; z: number };

/** Reads a script's argument. `name` begins the sentence that refuses it. */
export function readVector(input: unknown, name: string, options?: VectorOptions): number[] {
  const vector = parseVector(input, 3, options);
  if (!(vector instanceof Rejection)) return vector;
  throw new TypeError(`${name} has to be three finite numbers, not "${String(input)}".`);
}
