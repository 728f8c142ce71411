// Only scripts can define a wrong feature, so only the entry for scripts imports this.
import { faultOfFields } from '../schema/field.ts';
import { didYouMean } from '../schema/suggest.ts';
import { components } from './define-component.ts';
import { featureChecks } from './define-feature.ts';
import type { Feature, FeatureSaves, Member } from './feature.ts';
import { features, isFeatureTag, tagOptions } from './registry.ts';

const KEYS =
  'name components extensions tags members events deeds targets assetTypes saves needs when load icon parts'.split(
    ' ',
  );
const KEBAB_CASE = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;

function faultOfMember(name: string, member: Member): string | undefined {
  const isWhole = typeof member === 'function' || typeof member?.get === 'function';
  return isWhole ? undefined : `the member "${name}" must be a function, or an object with get().`;
}

function* faultsOfSaves({ saves }: Feature): Generator<string | false> {
  const namesIn = ({ resources = [], entities = {} }: FeatureSaves = {}): string[] => [
    ...resources.map(({ name }) => name),
    ...Object.keys(entities),
  ];
  const taken = features.flatMap((other) => namesIn(other.saves));
  for (const name of namesIn(saves)) yield taken.includes(name) && `saves already hold "${name}".`;
  for (const { name, makeDefault } of saves?.resources ?? []) {
    yield !makeDefault && `the saved resource "${name}" needs a default.`;
  }
}

/** Each thing that is wrong with a feature, and `undefined` for each that is not. */
function* faultsOf(feature: Feature): Generator<string | false | undefined> {
  const { name, tags = {}, members = {}, deeds = {}, needs = [] } = feature;
  yield !KEBAB_CASE.test(name ?? '') && 'a name is lower-case words joined by hyphens.';
  for (const key in feature) {
    yield !KEYS.includes(key) && `it cannot have "${key}". ${didYouMean(key, KEYS)}`;
  }
  for (const component of feature.components ?? []) {
    yield !component?.create && 'its components must come from defineComponent().';
  }
  for (const [tag, given] of Object.entries(tags)) {
    const isNamed = KEBAB_CASE.test(tag) && tag.includes('-');
    yield !isNamed && `the tag "${tag}" needs lower-case words with a hyphen, as in acme-beacon.`;
    yield (isFeatureTag(tag) || /^game-(world|scene)$/.test(tag)) && `<${tag}> is already defined.`;
    yield !given && `<${tag}> needs a component.`;
    const options = tagOptions(given);
    if ('fields' in options) yield faultOfFields(options.fields);
    else for (const entry of Object.entries(options.members ?? {})) yield faultOfMember(...entry);
  }
  for (const [property, member] of Object.entries(members)) {
    yield faultOfMember(property, member);
    yield components.hasProperty(property) && `entity tags already have a member "${property}".`;
  }
  for (const [deed, options] of Object.entries(deeds)) {
    yield typeof options?.run !== 'function' && `the deed "${deed}" needs a run function.`;
  }
  yield* faultsOfSaves(feature);
  const names = features.map((other) => other.name);
  for (const needed of needs) {
    const hint = didYouMean(needed, names) || 'Define that first.';
    yield !names.includes(needed) && `it needs "${needed}", which is no feature. ${hint}`;
  }
}

featureChecks.push((feature) => {
  for (const fault of faultsOf(feature)) {
    if (fault) throw new TypeError(`Cannot define the feature "${feature.name}": ${fault}`.trim());
  }
});
