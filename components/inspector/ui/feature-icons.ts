// The icons that features bring, for their tags, components and types of asset.
import type { Component } from '../../../src/runtime/define-component.ts';
import type { Feature } from '../../../src/runtime/feature.ts';
import { dataTags, entityTags, features } from '../../../src/runtime/registry.ts';
import { helpText } from '../../../src/schema/help.ts';
import { firstComponentOf, kindOfTag, type SceneNode } from '../model/nodes.ts';
import type { Icon } from './icons.ts';

function iconFrom(path: string | undefined, tag = ''): Icon | undefined {
  return path ? { name: kindOfTag(tag), path: helpText(path) } : undefined;
}

function iconOfFeature(feature: Feature | undefined): Icon | undefined {
  return iconFrom(feature?.icon, Object.keys(feature?.tags ?? {})[0]);
}

export function iconOfTag(name: string): Icon {
  if (name === 'game-world') return 'world';
  if (name === 'game-scene') return 'scene';
  return iconFrom((entityTags.get(name) ?? dataTags.get(name))?.icon, name) ?? 'entity';
}

/** That of its tag, or else of its feature. */
export function iconOfComponent(type: Component): Icon {
  for (const [name, { component }] of entityTags) if (component === type) return iconOfTag(name);
  return iconOfFeature(features.find(({ components }) => components?.includes(type))) ?? 'entity';
}

export function iconOfNode(node: SceneNode): Icon {
  if (node instanceof Element) return iconOfTag(node.localName);
  const type = firstComponentOf(node);
  return type ? iconOfComponent(type) : 'entity';
}

export function iconOfAsset(type: string): Icon {
  if (type === 'image' || type === 'scene') return type;
  if (type === 'model') return iconOfTag('game-model');
  const feature = features.find(({ assetTypes }) => assetTypes?.some(({ name }) => name === type));
  return iconOfFeature(feature) ?? 'file';
}
