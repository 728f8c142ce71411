// The features of the page, and the tables that derive from them. All of these only grow.
import type { ComponentType } from '../ecs/index.ts';
import type { Component } from './define-component.ts';
import type { DataTag, Deed, EntityTag, Feature, FeatureEvent } from './feature.ts';

/** A feature with its defaults filled in. */
export type DefinedFeature = Feature & Required<Pick<Feature, 'when'>>;

/** In the order of their definition. */
export const features: DefinedFeature[] = [];
export const entityTags = new Map<string, EntityTag>();
export const dataTags = new Map<string, DataTag>();
export const featureEvents = new Map<string, FeatureEvent>();
/** The latest of each name comes first. */
export const featureDeeds = new Map<string, readonly Deed[]>();
export const namedTargets = new Map<string, ComponentType<unknown>>();

// A second <script> for the tags is harmless, but each copy of the engine has its own features.
const LOADED = Symbol.for('game-elements.engine');
if (Reflect.has(globalThis, LOADED)) {
  console.warn(
    `game-elements: the engine is loaded both from ${Reflect.get(globalThis, LOADED)} and from ${import.meta.url}. Import engine.js from the folder of the page's first game-elements.js, or worlds will not see what it defines.`,
  );
}
Reflect.set(globalThis, LOADED, import.meta.url);

const listeners = new Set<(feature: DefinedFeature) => void>();

/** Hears of later features. Returns the function that stops it. */
export function onFeature(listener: (feature: DefinedFeature) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function tagOptions(tag: Component | EntityTag | DataTag): EntityTag | DataTag {
  return 'kind' in tag ? { component: tag } : tag;
}

export function register(feature: DefinedFeature): void {
  features.push(feature);
  for (const [name, given] of Object.entries(feature.tags ?? {})) {
    const tag = { icon: feature.icon, ...tagOptions(given) };
    if ('fields' in tag) dataTags.set(name, tag);
    else entityTags.set(name, tag);
  }
  for (const [name, event] of Object.entries(feature.events ?? {})) featureEvents.set(name, event);
  for (const [name, type] of Object.entries(feature.targets ?? {})) namedTargets.set(name, type);
  for (const [name, deed] of Object.entries(feature.deeds ?? {})) {
    featureDeeds.set(name, [deed, ...(featureDeeds.get(name) ?? [])]);
  }
  for (const listener of [...listeners]) listener(feature);
}

/** Whether a scene can hold a tag of this name. */
export function isFeatureTag(name: string): boolean {
  return entityTags.has(name) || dataTags.has(name);
}

export function featureTagNames(): string[] {
  return [...entityTags.keys(), ...dataTags.keys()];
}

/** Whether a tag is the game's, though perhaps misspelt, and not the page's HTML. */
export function isGameTag(name: string): boolean {
  return name.startsWith('game-') || isFeatureTag(name);
}

/** These features, and all that they need in turn. */
export function withNeeded(wanted: Iterable<DefinedFeature>): Set<DefinedFeature> {
  const all = new Set(wanted);
  for (const { needs } of all) {
    for (const other of features) if (needs?.includes(other.name)) all.add(other);
  }
  return all;
}

/** The features that markup with these components and extensions uses. */
export function featuresUsing(declarations: ReadonlySet<unknown>): Set<DefinedFeature> {
  return withNeeded(features.filter(({ when }) => when.some((type) => declarations.has(type))));
}

const loads = new Map<DefinedFeature, Promise<unknown>>();

/** Calls its `load` once for the page. After a failure, the next call tries again. */
export function loadFeature(feature: DefinedFeature): Promise<unknown> {
  const attempt = async (): Promise<unknown> => feature.load?.();
  const loaded = loads.get(feature) ?? attempt();
  loads.set(feature, loaded);
  loaded.catch(() => loads.get(feature) === loaded && loads.delete(feature));
  return loaded;
}
