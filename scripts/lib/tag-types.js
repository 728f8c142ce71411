// TypeScript declarations of the tags: their properties, and their attributes in React and Vue.
import { features } from '../../src/runtime/registry.ts';
import { componentAttributes, describeAttribute, sharedAttributes, tags } from './declared-tags.js';

/** The attribute that adds a component. Its property is null while there is none. */
const isBare = (attribute) =>
  componentAttributes.includes(attribute) && attribute.name === attribute.owner;

/** What works however a framework hands it over: as a property, or as text from a server. */
function inputType(attribute) {
  const { type, accepts, default: initial } = attribute;
  const kinds = [];
  // React leaves out an attribute that is `false`, which would leave a true default in force.
  if (type === 'boolean')
    kinds.push(initial === 'true' ? 'true' : 'boolean', "'' | 'true' | 'false'");
  else if (type.includes('{')) kinds.push('string', type);
  else if (/\[|Array</.test(type))
    kinds.push('string', `readonly ${type.includes('number') ? 'number' : 'string'}[]`);
  else if (type.startsWith('number')) kinds.push('number | `${number}`');
  else if (type.startsWith("'")) kinds.push(type.replace(' | null', ''));
  else kinds.push(accepts.startsWith('text') ? 'string | number' : 'string');
  if (accepts.startsWith('one or ')) kinds.push('number');
  const word = type.endsWith('null') && /, or (\w+)( \(.*\))?$/.exec(accepts)?.[1];
  if (word) kinds.push(`'${word}'`);
  if (isBare(attribute) && type !== 'boolean') kinds.push("boolean | '' | 'false'");
  return kinds.join(' | ');
}

const documented = (attributes, member) =>
  attributes
    .map(
      (each) => `  /** ${describeAttribute(each).replaceAll('*/', '* /')} */\n  ${member(each)};\n`,
    )
    .join('');

const ownAttributes = (tag) => tags.find(({ name }) => name === tag).own;

/** A property that derives from a field has no comment, so this repeats it with the field's help. */
function withHelp(name, attributes) {
  const plain = attributes.filter(
    (each) => each.owner && each.name !== each.owner && !/[[{<]/.test(each.type),
  );
  return `interface ${name} {\n${documented(plain, (each) => `${each.property}: ${each.type}`)}}`;
}

/** For the end of the main entry's declarations. */
export const propertyTypes = () => `
declare global {
namespace GameElements {
${withHelp('EntityElement', componentAttributes)}
${withHelp('SceneElement', ownAttributes('game-scene'))}
${withHelp('WorldElement', ownAttributes('game-world'))}
}
}
`;

/** The attributes of each built-in tag. `keyOf` spells one as the framework does. */
function attributeTypes(keyOf) {
  const member = (each) => {
    const merged = each.name === 'event' ? ' | keyof GameElements.Events' : '';
    return `'${keyOf(each)}'?: ${inputType(each)}${merged} | undefined`;
  };
  const own = tags.map(
    (tag, index) => `interface Own${index} {\n${documented(tag.own, member)}}\n`,
  );
  const rows = tags.map(({ name, isEntity }, index) => {
    const shared = isEntity ? ` & Omit<SharedAttributes, keyof Own${index}>` : '';
    return `  '${name}': Own${index}${shared};\n`;
  });
  return `interface SharedAttributes {\n${documented(sharedAttributes, member)}}
${own.join('')}interface Attributes {\n${rows.join('')}}`;
}

const union = (names) => names.map((name) => `'${name}'`).join(' | ');
const propertiesOf = (attributes) => attributes.map(({ property }) => property);
const entityMembers = features.flatMap(({ members = {} }) => Object.keys(members));

/** What React and Vue share. Each defines `Spelled`, which makes a property's name an attribute's. */
const COMMON = `type Events = GlobalEventHandlersEventMap;
type GameEvent = Extract<keyof Events, \`game-\${string}\`>;
type Elements = GameElements.Tags;

/** Attributes of your own that have no property in \`GameElements\`. */
export interface EntityAttributes {}
export interface SceneAttributes {}
export interface WorldAttributes {}

type Input<Value> =
  | Exclude<Value, null>
  | (Value extends string | null ? never : string)
  | (null extends Value ? boolean : never);

/** An attribute for each property that a script has merged into an element. */
type Merged<E, BuiltIn> = {
  [Key in Exclude<keyof E, BuiltIn | keyof HTMLElement> & string as E[Key] extends Function
    ? never
    : Spelled<Key>]?: Input<E[Key]> | undefined;
};

type EntityExtras = EntityAttributes &
  Merged<GameElements.EntityElement, ${union([...propertiesOf(sharedAttributes), ...entityMembers, 'entity'])}>;
type SceneExtras = SceneAttributes &
  Merged<GameElements.SceneElement, ${union([...propertiesOf(ownAttributes('game-scene')), 'state'])}>;
type WorldExtras = WorldAttributes &
  Merged<GameElements.WorldElement, keyof GameWorld | ${union(propertiesOf(ownAttributes('game-world')))}>;

type IsEntity<E> = 'despawn' extends keyof E ? true : false;
type Extras<Tag extends keyof Attributes> = Tag extends 'game-world'
  ? WorldExtras
  : Tag extends 'game-scene'
    ? SceneExtras
    : IsEntity<Elements[Tag]> extends true
      ? EntityExtras
      : unknown;

type AttributesOf<Tag extends keyof Elements> = Tag extends keyof Attributes
  ? Attributes[Tag] & Extras<Tag>
  : IsEntity<Elements[Tag]> extends true
    ? SharedAttributes & EntityExtras & Merged<Elements[Tag], keyof GameElements.EntityElement>
    : Merged<Elements[Tag], never>;`;

export const reactTypes = () => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { GameWorld } from './game-elements.js';

${attributeTypes(({ name }) => name)}
type Spelled<Key extends string> = Key extends \`\${infer First}\${infer Rest}\`
  ? \`\${First extends Lowercase<First> ? First : \`-\${Lowercase<First>}\`}\${Spelled<Rest>}\`
  : Key;
${COMMON}
type Listeners = { [Type in GameEvent as \`on\${Type}\`]?: (event: Events[Type]) => void };
type Html<E> = DetailedHTMLProps<HTMLAttributes<E>, E>;
type Tags = {
  [Tag in keyof Elements]: Omit<Html<Elements[Tag]>, keyof AttributesOf<Tag>> &
    AttributesOf<Tag> &
    Listeners;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}

export {};
`;

/** Vue's tools look an attribute up by its name in camelCase. */
export const vueTypes = () => `import type { HTMLAttributes, PublicProps } from 'vue';
import type { GameWorld } from './game-elements.js';

${attributeTypes(({ property }) => property)}
type Spelled<Key extends string> = Key;
${COMMON}
type Listeners = {
  [Type in GameEvent as Type extends \`game-\${infer Name}\` ? \`onGame\${Capitalize<Name>}\` : never]?: (
    event: Events[Type],
  ) => void;
};
type Tags = {
  [Tag in keyof Elements]: new () => Elements[Tag] & {
    /** For the checker of templates. It does not exist on the element. */
    $props: Omit<HTMLAttributes, keyof AttributesOf<Tag>> &
      AttributesOf<Tag> &
      Listeners &
      PublicProps;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}

export {};
`;
