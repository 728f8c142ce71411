import type { Entity } from '../../src/ecs/index.ts';
import { kebabCase, messageOf } from '../../src/schema/text.ts';
import { TICKS_PER_SECOND, Time } from '../../src/runtime/time.ts';
import { GameEntityBase, linkOfEntity } from '../game-entity.ts';
import type { FieldLink } from '../markup/field-link.ts';
import { tagNames } from '../markup/tag-names.ts';
import { isHarmless } from '../scenes/file-tags.ts';
import type { SceneBinding } from '../scenes/scene-binding.ts';
import type { SceneLink } from '../scenes/scene-link.ts';
import type { Declaration } from '../../src/schema/declaration.ts';
import { byKey, freshOriginalOf, type Original } from './baseline.ts';
import type { Baseline } from './capture.ts';
import { restoreData, restoreVelocity } from './entity-state.ts';
import type { SaveData, SavedEntity, SavedTag } from './format.ts';

function setProperties<D extends Declaration>(link: FieldLink<D>, saved: SavedEntity): void {
  for (const [property, value] of Object.entries(saved.properties ?? {})) {
    const slot = link.table.get(kebabCase(property));
    if (slot) link.setProperty(slot, value);
  }
}

/**
 * Brings a scene that has just loaded to the state of a save. What the save says of tags that the
 * author has since removed is passed over, and tags that the author has added stay as written.
 */
export function applySave(
  save: SaveData,
  binding: SceneBinding,
  link: SceneLink | undefined,
  baseline: Baseline,
  flush: () => void,
): void {
  const { world, journal } = binding;
  const restored = new Map<SavedEntity, Entity>();

  function setAttributes(element: Element, saved: SavedTag): void {
    for (const [name, value] of Object.entries(saved.attributes ?? {})) {
      if (isHarmless(element.localName, name)) journal.setAttribute(element, name, value);
    }
  }

  function applyTo(original: Original, saved: SavedTag): void {
    const entityLink = original.element instanceof GameEntityBase && linkOfEntity(original.element);
    if (entityLink && entityLink.liveScene) {
      setProperties(entityLink, saved);
      restored.set(saved, entityLink.entity);
    }
    applyChildren(original, saved.children ?? []);
  }

  function applyChildren(
    parent: NonNullable<Baseline['loose']>,
    children: readonly SavedTag[],
  ): void {
    const originals = byKey(children.length > 0 ? parent.children : []);
    for (const saved of children) {
      const original = saved.key === undefined ? undefined : originals.get(saved.key);
      if (original && saved.removed) {
        journal.remove(original.element);
      } else if (original) {
        setAttributes(original.element, saved);
        applyTo(original, saved);
      } else if (saved.tag && tagNames.has(saved.tag)) {
        const element = document.createElement(saved.tag);
        journal.append(parent.element, element);
        setAttributes(element, saved);
        // This gives an instance its prefab's children.
        flush();
        applyTo(freshOriginalOf(element), saved);
      }
    }
  }

  const time = world.resources.get(Time);
  [time.tick, time.elapsed] = [save.tick, save.tick / TICKS_PER_SECOND];
  binding.restoredAtTick = save.tick;
  if (link && baseline.scene) {
    setProperties(link, save.root);
    applyTo(baseline.scene, save.root);
  }
  if (baseline.loose) applyChildren(baseline.loose, save.loose);
  for (const saved of save.entities) restored.set(saved, world.create());

  const byRef = new Map([...restored].map(([{ ref }, entity]) => [ref, entity]));
  const restoreAllData = (): void => {
    for (const [{ data = {} }, entity] of restored) {
      try {
        if (world.isAlive(entity)) restoreData(world, entity, data, (ref) => byRef.get(ref) ?? 0);
      } catch (error) {
        const message = `Part of the save no longer fits the game: ${messageOf(error)}`;
        binding.warn({ code: 'save-mismatch', message }, entity);
      }
    }
  };
  restoreAllData();
  for (const [{ deleted }, entity] of restored) if (deleted) world.delete(entity);

  // By then the added entities have their bodies, and their features have set up their own state.
  binding.whenLoaded(() => {
    restoreAllData();
    for (const [{ velocity }, entity] of restored)
      if (velocity) restoreVelocity(world, entity, velocity);
  });
}
