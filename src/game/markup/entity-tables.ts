import { type Component, components } from '../../runtime/define-component.ts';
import { entityTags } from '../../runtime/registry.ts';
import { Transform } from '../../runtime/transform.ts';
import { AttributeTable } from './attribute-table.ts';

const tables = new Map<string, AttributeTable<Component>>();

/** The attributes of the entity tag of this name, if there is one. */
export function entityTable(name: string): AttributeTable<Component> | undefined {
  const tag = entityTags.get(name);
  if (tag && !tables.has(name)) {
    const own: Component[] = tag.component ? [Transform, tag.component] : [Transform];
    tables.set(name, new AttributeTable(own, components, ['hidden', 'prefab']));
  }
  return tables.get(name);
}
