import type { Game } from './game.ts';
import { Names } from './names.ts';
import { checkRule } from './rules.ts';
import {
  ancestorsOf,
  attributeOf,
  describeUse,
  everyTag,
  isWithin,
  type Tag,
  valueOf,
} from './tags.ts';
import { isEntityTag } from './vocabulary.ts';

/** A scene file may have a `<game-world>` of its own, which counts for nothing. */
const worldOf = (tag: Tag): Tag | undefined =>
  [tag, ...ancestorsOf(tag)].findLast(({ name }) => name === 'game-world');

/** Checks that the ids, prefabs, scenes and variables that tags name exist in their worlds. */
export function checkCrossReferences(roots: readonly Tag[], game: Game): void {
  const byWorld = new Map<Tag | undefined, Names>();
  const namesFor = (tag: Tag): Names => {
    const world = worldOf(tag);
    const names = byWorld.get(world) ?? new Names(world, game);
    byWorld.set(world, names);
    return names;
  };
  for (const { tag, attribute, reference } of game.references) {
    namesFor(tag).require('id', reference.slice(1), tag, attribute, true);
  }
  for (const tag of everyTag(roots)) {
    const require = (kind: 'prefab' | 'scene' | 'variable', name: string): void => {
      const attribute = attributeOf(tag, name);
      if (!attribute || !valueOf(tag, name)) return;
      namesFor(tag).require(kind, valueOf(tag, name), tag, attribute, kind === 'prefab');
    };
    const prefab = attributeOf(tag, 'prefab');
    if (prefab && isWithin(tag, 'game-prefab') && namesFor(tag).leadsToItself(tag)) {
      const message = `${describeUse(tag, prefab)}, and is itself a part of that prefab.`;
      game.findings.add(prefab, 'prefab-cycle', message);
    }
    if (tag.name === 'game-on') checkRule(tag, namesFor(tag), game);
    else if (tag.name === 'game-world') require('scene', 'scene');
    else if (isEntityTag(tag.name, game.scripts)) require('prefab', 'prefab');
    else if (isWithin(tag, 'game-hud'))
      for (const name of ['data-var', 'data-if']) require('variable', name);
  }
}
