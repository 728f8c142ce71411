import type { Entity } from '../../ecs/index.ts';
import { isFeatureTag } from '../../runtime/registry.ts';
import { TICKS_PER_SECOND, Time } from '../../runtime/time.ts';
import type { Declaration } from '../../schema/declaration.ts';
import { kebabCase, messageOf } from '../../schema/text.ts';
import type { MarkupContext } from '../markup/context.ts';
import { isHarmless } from '../markup/safe-markup.ts';
import type { FieldsLink, SceneTagLink } from '../markup/tag-links.ts';
import type { Tag } from '../markup/tag.ts';
import type { SceneBinding } from '../scenes/scene-binding.ts';
import { type Baseline, byKey, freshOriginalOf, type Original } from './baseline.ts';
import { entitySavers } from './feature-state.ts';
import type { SaveData, SavedEntity, SavedTag } from './format.ts';
import { replaceContents, restoreData, restoreEntity, restoreResources } from './restore-state.ts';
import { revertChildren } from './revert.ts';

function setProperties<D extends Declaration>(link: FieldsLink<D>, saved: SavedEntity): void {
  for (const [property, value] of Object.entries(saved.properties ?? {})) {
    const slot = link.table.get(kebabCase(property));
    if (slot) link.setProperty(slot, value);
  }
}

/** Before the scene of a save starts: puts the page's tags back as they were, and sets the variables. */
export function prepareFor(
  save: SaveData,
  { page, game }: MarkupContext,
  originals: readonly (Original | undefined)[],
): void {
  for (const original of originals) if (original) revertChildren(page, original);
  replaceContents(game.context.vars, save.vars);
}

/**
 * Brings a scene that has just loaded to the state of a save. What the save says of tags that the
 * author has since removed is passed over, and tags that the author has added stay as written.
 */
export function applySave(
  save: SaveData,
  binding: SceneBinding,
  link: SceneTagLink | undefined,
  baseline: Baseline,
): void {
  const { world, journal } = binding;
  const { page } = binding.context;
  const restored = new Map<SavedEntity, Entity>();

  function setAttributes(tag: Tag, saved: SavedTag): void {
    for (const [name, value] of Object.entries(saved.attributes ?? {})) {
      if (isHarmless(tag.localName, name)) journal.setAttribute(tag, name, value);
    }
  }

  function applyTo(original: Original, saved: SavedTag): void {
    const entityLink = page.entityLinkOf(original.tag);
    if (entityLink?.liveScene) {
      setProperties(entityLink, saved);
      restored.set(saved, entityLink.entity);
    }
    applyChildren(original, saved.children ?? []);
  }

  function applyChildren(parent: Original, children: readonly SavedTag[]): void {
    const originals = byKey(children.length > 0 ? parent.children : []);
    for (const saved of children) {
      const original = saved.key === undefined ? undefined : originals.get(saved.key);
      if (original && saved.removed) {
        journal.remove(original.tag);
      } else if (original) {
        setAttributes(original.tag, saved);
        applyTo(original, saved);
      } else if (saved.tag && isFeatureTag(saved.tag)) {
        const tag = page.create(saved.tag);
        journal.append(parent.tag, tag);
        setAttributes(tag, saved);
        // This gives an instance its prefab's children.
        page.flush();
        applyTo(freshOriginalOf(tag), saved);
      }
    }
  }

  function attempt(restore: () => void, entity?: Entity): void {
    try {
      if (entity === undefined || world.isAlive(entity)) restore();
    } catch (error) {
      const message = `Part of the save no longer fits the game: ${messageOf(error)}`;
      binding.warn({ code: 'save-mismatch', message }, entity);
    }
  }

  const time = world.resources.get(Time);
  [time.tick, time.elapsed] = [save.tick, save.tick / TICKS_PER_SECOND];
  binding.restoredAtTick = save.tick;
  attempt(() => restoreResources(world, save.resources));
  if (link && baseline.scene) {
    setProperties(link, save.root);
    applyTo(baseline.scene, save.root);
  }
  if (baseline.loose) applyChildren(baseline.loose, save.loose);
  for (const saved of save.entities) restored.set(saved, world.create());

  const byRef = new Map([...restored].map(([{ ref }, entity]) => [ref, entity]));
  const restoreAllData = (): void => {
    for (const [{ data = {} }, entity] of restored) {
      attempt(() => restoreData(world, entity, data, (ref) => byRef.get(ref) ?? 0), entity);
    }
  };
  restoreAllData();
  for (const [{ deleted }, entity] of restored) if (deleted) world.delete(entity);

  // By then the added entities have their bodies, and their features have set up their own state.
  binding.whenLoaded(() => {
    restoreAllData();
    const savers = entitySavers();
    for (const [saved, entity] of restored) {
      attempt(() => restoreEntity(savers, world, entity, saved), entity);
    }
  });
}
