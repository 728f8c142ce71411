import { kebabCase } from '../../schema/text.ts';
import { isSceneOrWorld, sceneOrWorldOf } from '../markup/ancestors.ts';
import type { Page } from '../markup/page.ts';
import type { Tag } from '../markup/tag.ts';
import type { SceneDirector } from '../scenes/scene-director.ts';
import type { PrefabLibrary } from './library.ts';
import { rootOf } from './template.ts';

/** The attributes of a new instance, by name. */
export type SpawnAttributes = Readonly<
  Record<string, string | number | boolean | readonly number[]>
>;

export interface SpawnContext {
  readonly page: Page;
  readonly director: SceneDirector;
  readonly prefabs: PrefabLibrary;
}

/**
 * Adds an instance of a prefab to the current scene, or to `parent`, until its runtime ends. Its tags
 * become entities with the next flush.
 */
export function spawn(
  { page, director, prefabs }: SpawnContext,
  name: string,
  attributes: SpawnAttributes = {},
  parent: Tag = director.current?.link?.element ?? page.world,
): Tag {
  const scope = isSceneOrWorld(parent) ? parent : sceneOrWorldOf(page, parent);
  const binding = scope && director.bindingOf(scope);
  if (!binding) throw new Error(`Cannot spawn "${name}": its parent is in no running scene.`);
  const root = rootOf(prefabs.tagsOf(name, scope) ?? []);
  const instance = page.create(root?.name ?? 'game-entity');
  page.setAttribute(instance, 'prefab', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (key === 'hidden') page.setAttribute(instance, key, value ? '' : null);
    else page.setAttribute(instance, kebabCase(key), [value].flat().join(' '));
  }
  binding.journal.append(parent, instance);
  return instance;
}
