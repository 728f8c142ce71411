import { kebabCase } from '../../src/schema/text.ts';
import { sceneOrWorldOf } from '../markup/places.ts';
import { rootOf } from '../prefabs/instances.ts';
import type { WorldParts } from '../tags/plain-tag.ts';

export type SpawnAttributes = Readonly<
  Record<string, string | number | boolean | readonly number[]>
>;

/** Adds an instance of a prefab to the current scene, or to `parent`, until its runtime ends. */
export function spawn(
  { element: world, director, prefabs }: WorldParts,
  name: string,
  attributes: SpawnAttributes = {},
  parent: Element = director.current?.link?.element ?? world,
): HTMLElement {
  const scope = /^game-(scene|world)$/.test(parent.localName) ? parent : sceneOrWorldOf(parent);
  const binding = scope && director.bindingOf(scope);
  if (!binding) throw new Error(`Cannot spawn "${name}": its parent is in no running scene.`);
  const root = rootOf(prefabs.tagsOf(name, scope) ?? []);
  const instance = document.createElement(root?.name ?? 'game-entity');
  instance.setAttribute('prefab', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (key === 'hidden') instance.hidden = Boolean(value);
    else instance.setAttribute(kebabCase(key), [value].flat().join(' '));
  }
  binding.journal.append(parent, instance);
  return instance;
}
