import { defineAssetType } from '../assets/asset-types.ts';
import { type Component, components } from './define-component.ts';
import type { Feature } from './feature.ts';
import { register, tagOptions } from './registry.ts';

/** Each throws if a feature cannot be defined. */
export const featureChecks: ((feature: Feature) => void)[] = [];

function componentsOfTags({ tags = {} }: Feature): Component[] {
  return Object.values(tags)
    .map(tagOptions)
    .flatMap((tag) => ('component' in tag && tag.component) || []);
}

/**
 * Adds a feature to every world of the page, running ones included: its tags, components, members,
 * events, deeds and the code that it loads on demand. The engine's own features are defined this way.
 */
export function defineFeature<Values>(options: Feature<Values>): void {
  const feature = options as Feature;
  for (const check of featureChecks) check(feature);
  const { components: listed = [], extensions = [], members = {}, assetTypes = [] } = feature;
  for (const each of listed) if (!components.declarations.includes(each)) components.add(each);
  components.reserve(Object.keys(members));
  for (const type of assetTypes) defineAssetType(type);
  const when = feature.when ?? [...listed, ...componentsOfTags(feature), ...extensions];
  register({ ...feature, when });
}
