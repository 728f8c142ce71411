import { didYouMean } from '../../schema/suggest.ts';
import { listOf } from '../../schema/text.ts';
import type { Game } from './game.ts';
import {
  ancestorsOf,
  type Attribute,
  describeUse,
  everyTag,
  isPlaceholder,
  type Tag,
  valueOf,
} from './tags.ts';

type Kind = 'id' | 'prefab' | 'scene' | 'variable';

const CODES: Record<Kind, string> = {
  id: 'missing-reference',
  prefab: 'unknown-prefab',
  scene: 'unknown-scene',
  variable: 'unknown-variable',
};

/** The scene that a tag runs in. Those within it come from its files, and are part of it. */
const sceneOf = (tag: Tag): Tag | undefined =>
  ancestorsOf(tag).findLast(({ name }) => name === 'game-scene');

function namesOf(tag: Tag): [Kind, string][] {
  const names: [Kind, string][] = [['id', valueOf(tag, 'id')]];
  const name = valueOf(tag, 'name');
  if (tag.name === 'game-prefab') names.push(['prefab', name]);
  if (tag.name === 'game-scene' && !sceneOf(tag)) names.push(['scene', name]);
  if (tag.name === 'game-var') names.push(['variable', name]);
  if (tag.name === 'game-on' && valueOf(tag, 'do') === 'set')
    names.push(['variable', valueOf(tag, 'target')]);
  return names.filter(([, given]) => given);
}

/** The ids, prefabs, scenes and variables of one world. */
export class Names {
  readonly #bearers: Record<Kind, Map<string, Tag[]>> = {
    id: new Map(),
    prefab: new Map(),
    scene: new Map(),
    variable: new Map(),
  };
  readonly #game: Game;
  readonly #isWhole: boolean;

  /** Without a world, the tags are a part of one that is not known, and any name may be there. */
  constructor(world: Tag | undefined, game: Game) {
    const tags = [...everyTag(world?.children ?? [])];
    this.#game = game;
    this.#isWhole = world !== undefined && !tags.some((tag) => game.unread.has(tag));
    for (const tag of tags) {
      for (const [kind, name] of namesOf(tag)) {
        const bearers = this.#bearers[kind];
        if (!bearers.get(name)?.push(tag)) bearers.set(name, [tag]);
      }
    }
  }

  withId(id: string): readonly Tag[] {
    return this.#bearers.id.get(id) ?? [];
  }

  /** Whether copying the prefab that a tag names would come to that tag again. */
  leadsToItself(instance: Tag): boolean {
    const scene = sceneOf(instance);
    const wanted = new Set([valueOf(instance, 'prefab')]);
    for (const name of wanted) {
      const named = this.#bearers.prefab.get(name) ?? [];
      const prefab =
        named.find((tag) => sceneOf(tag) === scene) ?? named.find((tag) => !sceneOf(tag));
      for (const tag of everyTag(prefab?.children ?? [])) {
        if (tag === instance) return true;
        wanted.add(valueOf(tag, 'prefab'));
      }
    }
    return false;
  }

  /** Reports a name that nothing has. `inScene` leaves out what belongs to other scenes. */
  require(kind: Kind, name: string, tag: Tag, attribute: Attribute, inScene = false): void {
    const { findings, scripts } = this.#game;
    const scene = inScene ? sceneOf(tag) : undefined;
    const isReachable = (other: Tag): boolean => !scene || (sceneOf(other) ?? scene) === scene;
    const bearers = this.#bearers[kind];
    // A scene's tags are always in the page, even where their files are not to be had.
    if (!this.#isWhole && (kind !== 'scene' || bearers.size === 0)) return;
    if (bearers.get(name)?.some(isReachable) || isPlaceholder(name) || scripts.mentions(name))
      return;
    const mark = kind === 'id' ? '#' : '';
    const known = [...bearers]
      .filter(([, tags]) => tags.some(isReachable))
      .map(([other]) => mark + other);
    const where = bearers.has(name) ? 'its scene' : 'the world';
    const advice =
      didYouMean(mark + name, known) ||
      (kind === 'variable' ? 'Declare it with <game-var>.' : '') ||
      (known.length > 0 && known.length <= 8 ? `It has ${listOf(known)}.` : '');
    const message = `${describeUse(tag, attribute)}, but ${where} has no ${kind} "${name}". ${advice}`;
    findings.add(attribute, CODES[kind], message);
  }
}
