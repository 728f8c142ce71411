import type { Deed } from '../../runtime/feature.ts';
import type { Fields } from '../../schema/field.ts';
import { asField, asFields, declarationOf, isObject, isWhole } from './declarations.ts';
import { Definition } from './syntax.ts';

/** A tag that a script's feature defines. */
export interface ScriptTag {
  readonly isEntity: boolean;
  /** Those that it has without a prefix. Absent if they cannot be read: any attribute then passes. */
  readonly fields: Fields | undefined;
}

function tagOf(given: unknown): ScriptTag {
  const options = given instanceof Definition ? { component: given } : given;
  if (!isWhole(options)) return { isEntity: false, fields: undefined };
  if ('fields' in options) {
    const fields = isWhole(options.fields) ? asFields(options.fields) : undefined;
    return { isEntity: false, fields };
  }
  const { component } = options;
  if (component === undefined) return { isEntity: true, fields: {} };
  const fields = component instanceof Definition ? declarationOf(component)?.fields : undefined;
  return { isEntity: true, fields };
}

/** A deed with a `fits`, which cannot be run, may be meant for any value or for none. */
function deedOf(given: unknown): Pick<Deed, 'value'> {
  const isPlain = isWhole(given) && 'value' in given && !('fits' in given);
  return { value: isPlain ? asField(given.value) : undefined };
}

/** What the `defineFeature` calls of a game's scripts add to the runtime's registry. */
export class ScriptFeatures {
  readonly tags = new Map<string, ScriptTag>();
  readonly events = new Set<string>();
  readonly targets = new Set<string>();
  readonly deeds = new Map<string, Pick<Deed, 'value'>[]>();

  /** Tells whether it could read the names of all that the feature brings. */
  add(feature: unknown): boolean {
    if (!isObject(feature)) return false;
    const { tags = {}, events = {}, targets = {}, deeds = {} } = feature;
    const entriesOf = (table: unknown): [string, unknown][] =>
      isObject(table) ? Object.entries(table) : [];
    for (const [name, tag] of entriesOf(tags)) this.tags.set(name, tagOf(tag));
    for (const [name] of entriesOf(events)) this.events.add(name);
    for (const [name] of entriesOf(targets)) this.targets.add(name);
    for (const [name, deed] of entriesOf(deeds)) {
      this.deeds.set(name, [deedOf(deed), ...(this.deeds.get(name) ?? [])]);
    }
    return [feature, tags, events, targets, deeds].every(isWhole);
  }
}
