// Which field an attribute sets, for a tag that has no element yet.
import type { FileTag } from '../../assets/scene-file/scene-file.ts';
import { components } from '../../runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../runtime/define-extension.ts';
import { dataTags } from '../../runtime/registry.ts';
import { ownSlots } from '../../schema/declaration.ts';
import type { Field } from '../../schema/field.ts';
import { camelCase, tidy } from '../../schema/text.ts';
import { entityTable } from './entity-tables.ts';

/** The fields of an item of a list, by attribute. */
export function itemAttributes(list: Field | undefined): Map<string, Field | undefined> {
  const slots = ownSlots({ name: '', help: '', main: undefined, fields: list?.item?.fields ?? {} });
  return new Map(slots.map(({ attribute, field }) => [attribute, field]));
}

/** The list that a `<game-item>` is an entry of. */
function listOf({ attributes }: FileTag): Field | undefined {
  const of = tidy(attributes.find(({ name }) => name === 'of')?.value ?? '').toLowerCase();
  const slot =
    components.slots.get(of) ?? sceneExtensions.slots.get(of) ?? gameExtensions.slots.get(of);
  return slot?.field;
}

export function fieldOfAttribute(tag: FileTag, attribute: string): Field | undefined {
  const ofItem = tag.name === 'game-item' ? itemAttributes(listOf(tag)).get(attribute) : undefined;
  return (
    ofItem ??
    entityTable(tag.name)?.get(attribute)?.field ??
    dataTags.get(tag.name)?.fields[camelCase(attribute)]
  );
}
