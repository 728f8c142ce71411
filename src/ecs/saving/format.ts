import { isRecord } from './json.ts';

/** Refuses stored data that cannot be used. */
export function check(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new TypeError(problem);
}

/** Parses text if need be, and makes sure of the format and the version. */
export function openDocument(input: unknown, format: string): Record<string, unknown> {
  const data: unknown = typeof input === 'string' ? JSON.parse(input) : input;
  check(isRecord(data) && data.format === format, `This is not "${format}" data.`);
  check(
    data.version === 1,
    `This is version ${JSON.stringify(data.version)} of "${format}"; only version 1 can be read.`,
  );
  return data;
}

export function typeNamed<T>(types: ReadonlyMap<string, T>, name: unknown, noun: string): T {
  const type = types.get(name as string);
  check(type, `The ${noun} "${String(name)}" is unknown here: pass a group that has it.`);
  return type;
}
