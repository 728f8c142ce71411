// Every tag with its attributes, read from the declarations themselves.
import '../../src/features/catalog.ts';
import '../../components/tags/features.ts';
import '../../components/ui/settings.ts';
import { worldFields } from '../../components/markup/world-fields.ts';
import { entityTable } from '../../src/game/markup/entity-tables.ts';
import { instanceFields } from '../../src/game/prefabs/prefab-fields.ts';
import { sceneFields } from '../../src/game/scenes/scene-fields.ts';
import { components } from '../../src/runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../src/runtime/define-extension.ts';
import { dataTags, entityTags } from '../../src/runtime/registry.ts';
import { Transform } from '../../src/runtime/transform.ts';
import { ownSlots } from '../../src/schema/declaration.ts';
import { camelCase } from '../../src/schema/text.ts';

function defaultOf(field) {
  if (field.fields) return '';
  if (field.variants) return field.default.type;
  const value = field.toValue(field.default);
  const round = (part) => (typeof part === 'number' ? Number(part.toFixed(4)) : part);
  return value === null ? '' : [value].flat().map(round).join(' ');
}

export function describe({ attribute, declaration, field, key, path }) {
  const help = field?.help ?? declaration.help;
  return {
    name: attribute,
    property: camelCase(attribute),
    type: field?.typeName ?? 'boolean',
    accepts: field ? `${field.accepts}${field.unit ? ` (${field.unit})` : ''}` : 'no value',
    default: field ? defaultOf(field) : '',
    help,
    /** `body-type` says what the bare `body` does. */
    isAlias:
      key === declaration.main && path.length === 0 && attribute.startsWith(`${declaration.name}-`),
    owner: declaration.name,
  };
}

const ofFields = (fields) => ownSlots({ name: '', fields }).map(describe);
const ofRegistry = (registry) => [...registry.slots.values()].map(describe);

export const transformAttributes = [
  ...ownSlots(Transform).map(describe),
  ...ofFields(instanceFields),
];
export const componentAttributes = ofRegistry(components);
/** Those that every entity tag has. */
export const sharedAttributes = [...transformAttributes, ...componentAttributes];

/** `own` are a tag's attributes, less those that every entity tag has. */
export const tags = [
  {
    name: 'game-world',
    help: 'A game in a box, sized by CSS.',
    own: [...ofFields(worldFields), ...ofRegistry(gameExtensions)],
  },
  {
    name: 'game-scene',
    help: 'A set of entities, with the settings that they share.',
    own: [...ofFields(sceneFields), ...ofRegistry(sceneExtensions)],
  },
  ...[...entityTags.keys()]
    .map((name) => [name, entityTable(name)])
    .map(([name, table]) => {
      const component = table.own.at(1);
      return {
        name,
        help: component?.help ?? 'A group, or a carrier of components.',
        own: component ? ownSlots(component).map(describe) : [],
        isEntity: true,
        component: component?.name,
      };
    }),
  ...[...dataTags].map(([name, { help, fields }]) => ({
    name,
    help,
    own: ofFields(fields),
  })),
];

/** All the attributes of a tag: its own, and then those that every entity tag has. */
export function attributesOf({ own, isEntity, component }) {
  const shared = isEntity ? sharedAttributes : [];
  const isHidden = (other) =>
    other.owner === component || own.some(({ name }) => name === other.name);
  return [...own, ...shared.filter((other) => !isHidden(other))];
}

export const choicesOf = ({ type }) => [...type.matchAll(/'([^']*)'/g)].map(([, name]) => name);

export function describeAttribute({ help, accepts, default: initial }) {
  return `${help} Accepts ${accepts}.${initial ? ` By default \`${initial}\`.` : ''}`.trim();
}
