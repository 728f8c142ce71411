// TypeScript declarations of the tags: their properties, and their attributes in React and Vue.
import {
  componentAttributes,
  describeAttribute,
  tags,
  transformAttributes,
} from './declared-tags.js';

/** The attribute that adds a component. Its property is null while there is none. */
const isBare = (attribute) =>
  componentAttributes.includes(attribute) && attribute.name === attribute.owner;

function propertyType(attribute) {
  return isBare(attribute) && attribute.type !== 'boolean'
    ? `${attribute.type} | null`
    : attribute.type;
}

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

/** A type for each tag, in an interface called `name`. `member` writes one attribute. */
function typesByTag(name, member) {
  const members = (attributes) =>
    attributes
      .map(
        (each) =>
          `  /** ${describeAttribute(each).replaceAll('*/', '* /')} */\n  ${member(each)};\n`,
      )
      .join('');
  const own = tags.map((tag, index) => `interface Own${name}${index} {\n${members(tag.own)}}\n`);
  const rows = tags.map(({ name: tag, isEntity }, index) => {
    const shared = isEntity ? ` & Omit<Shared${name}, keyof Own${name}${index}>` : '';
    return `  '${tag}': Own${name}${index}${shared};\n`;
  });
  const entity = members([...transformAttributes, ...componentAttributes]);
  return `interface Shared${name} {\n${entity}}\n${own.join('')}interface ${name} {\n${rows.join('')}}\n`;
}

/** For the end of the main entry's declarations. */
export const propertyTypes = () => `
${typesByTag('DeclaredProperties', (each) => `${each.property}: ${propertyType(each)}`)}
declare global {
  interface GameElementsProperties extends DeclaredProperties {}
}
`;

const EVENTS = `type Events = GlobalEventHandlersEventMap;
type GameEvent = Extract<keyof Events, \`game-\${string}\`>;`;

const EXTRAS = `/** Add the attributes that your own scripts declare to these. */
export interface EntityAttributes {}
export interface SceneAttributes {}
export interface WorldAttributes {}
type Extras<Tag> = Tag extends 'game-world'
  ? WorldAttributes
  : Tag extends 'game-scene'
    ? SceneAttributes
    : Tag extends ${tags.flatMap(({ name, isEntity }) => (isEntity ? `'${name}'` : [])).join(' | ')}
      ? EntityAttributes
      : unknown;`;

export const reactTypes = () => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import './game-elements.js';

${typesByTag('Attributes', (each) => `'${each.name}'?: ${inputType(each)} | undefined`)}
${EVENTS}
${EXTRAS}
type Listeners = { [Type in GameEvent as \`on\${Type}\`]?: (event: Events[Type]) => void };
type Html<E> = DetailedHTMLProps<HTMLAttributes<E>, E>;
type Tags = {
  [Tag in keyof Attributes]: Omit<Html<HTMLElementTagNameMap[Tag]>, keyof Attributes[Tag]> &
    Attributes[Tag] &
    Extras<Tag> &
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
import './game-elements.js';

${typesByTag('Attributes', (each) => `${each.property}?: ${inputType(each)} | undefined`)}
${EVENTS}
${EXTRAS}
type Listeners = {
  [Type in GameEvent as Type extends \`game-\${infer Name}\` ? \`onGame\${Capitalize<Name>}\` : never]?: (
    event: Events[Type],
  ) => void;
};
type Tags = {
  [Tag in keyof Attributes]: new () => HTMLElementTagNameMap[Tag] & {
    /** For the checker of templates. It does not exist on the element. */
    $props: Omit<HTMLAttributes, keyof Attributes[Tag]> &
      Attributes[Tag] &
      Extras<Tag> &
      Listeners &
      PublicProps;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}

export {};
`;
