// The stored form of a game. Every later release must open it: see docs/saves.md.

export const SAVE_FORMAT = 'game-elements-save';
export const SAVE_VERSION = 1;

/** How an entity differs from what its attributes say. */
export interface SavedEntity {
  /** The number by which `data` refers to it. */
  ref?: number;
  /** Live values, by property name. Null for a component that is gone. */
  properties?: Record<string, unknown>;
  /** Linear, then angular. */
  velocity?: number[];
  /** What features keep of it beside its components, by the names that they give. */
  state?: Record<string, unknown>;
  /** ECS components that have no declaration, by name. */
  data?: Record<string, unknown>;
  /** A system has deleted it, and left its tag. */
  deleted?: true;
}

/** A tag that differs from the markup, or that has such a tag inside it. */
export interface SavedTag extends SavedEntity {
  /** Finds a tag that the markup or a prefab makes, among its siblings. */
  key?: string;
  /** The name of a tag that was added. */
  tag?: string;
  removed?: true;
  /** Null for one that was removed. */
  attributes?: Record<string, string | null>;
  children?: SavedTag[];
}

/** The state of a game, as JSON data. */
export interface SaveData {
  /** Tells a save from other JSON. */
  readonly format: typeof SAVE_FORMAT;
  /** The version of the format. */
  readonly version: number;
  /** The name of the current scene. */
  readonly scene: string;
  /** How many of that scene's ticks had begun. */
  readonly tick: number;
  /** The game's variables. */
  readonly vars: Record<string, unknown>;
  /** The `<game-scene>`, with the tags inside it. */
  readonly root: SavedTag;
  /** The tags straight inside the world. */
  readonly loose: SavedTag[];
  /** Entities that systems made, which have no tag. */
  readonly entities: SavedEntity[];
  /** The resources that features keep, by name. Absent if no feature has any. */
  readonly resources?: Record<string, object>;
}

export class SaveError extends Error {
  readonly code: string;

  constructor(code: 'corrupt-save' | 'newer-save' | 'no-save', cause: string) {
    super(`Cannot restore the game: ${cause}`);
    this.code = code;
  }
}

const MAX_DEPTH = 256;

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isTrue = (value: unknown): boolean => value === true;

const PARTS: Record<string, (value: unknown) => boolean> = {
  key: isText,
  tag: isText,
  removed: isTrue,
  deleted: isTrue,
  ref: Number.isInteger,
  properties: isRecord,
  data: isRecord,
  state: isRecord,
  children: Array.isArray,
  attributes: (value) =>
    isRecord(value) && Object.values(value).every((v) => v === null || isText(v)),
  velocity: (value) =>
    Array.isArray(value) &&
    value.length === 6 &&
    value.every((part) => typeof part === 'number' && Math.abs(part) <= 1e9),
};

function expect(holds: boolean, path: string): asserts holds {
  if (!holds) throw new SaveError('corrupt-save', `the save is damaged at "${path}".`);
}

function checkNodes(nodes: unknown, path: string, depth: number): void {
  expect(Array.isArray(nodes) && depth <= MAX_DEPTH, path);
  (nodes as unknown[]).forEach((node, i) => checkNode(node, `${path}[${i}]`, depth));
}

function checkNode(node: unknown, path: string, depth: number): void {
  expect(isRecord(node), path);
  for (const [name, value] of Object.entries(node as object)) {
    expect(Object.hasOwn(PARTS, name) && PARTS[name](value), `${path}.${name}`);
    if (name === 'children') checkNodes(value, `${path}.children`, depth + 1);
  }
}

/** A checked copy of a save, given as an object or as its JSON text. Throws a `SaveError`. */
export function readSave(input: unknown): SaveData {
  let save: unknown;
  try {
    save = JSON.parse(
      typeof input === 'string' ? input.replace(/^\ufeff/, '') : JSON.stringify(input),
    );
  } catch (error) {
    throw new SaveError(
      'corrupt-save',
      `the save is not valid JSON (${(error as Error).message}).`,
    );
  }
  if (!isRecord(save) || save.format !== SAVE_FORMAT) {
    throw new SaveError('corrupt-save', 'the data is not a game-elements save.');
  }
  const { version, scene, tick, vars, resources = {} } = save;
  expect(Number.isInteger(version) && (version as number) >= 1, 'version');
  if ((version as number) > SAVE_VERSION) {
    const versions = `version ${version}, and this release reads up to ${SAVE_VERSION}`;
    throw new SaveError('newer-save', `the save is from a newer release: it has ${versions}.`);
  }
  expect(isText(scene), 'scene');
  expect(Number.isSafeInteger(tick) && (tick as number) >= 0, 'tick');
  expect(isRecord(vars), 'vars');
  expect(isRecord(resources) && Object.values(resources).every(isObject), 'resources');
  checkNode(save.root, 'root', 0);
  checkNodes(save.loose, 'loose', 0);
  checkNodes(save.entities, 'entities', 0);
  return save as unknown as SaveData;
}
