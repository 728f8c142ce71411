import { entityEvents, worldEvents } from './declared-events.js';
import { sharedAttributes, tags } from './declared-tags.js';
import { membersOf, styleHooks } from './typed-elements.js';

const MODULE = 'dist/game-elements.js';
const HTML_ELEMENT = { name: 'HTMLElement', package: 'global:' };
const ENTITY_BASE = { name: 'GameEntityBase', module: MODULE };

const className = (tag) => tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

const attributeOf = ({ name, property, type, default: initial, help }) => ({
  name,
  fieldName: property,
  type: { text: type },
  ...(initial && { default: initial }),
  description: help,
});

const eventOf = ({ name, detail, help }) => ({
  name: `game-${name}`,
  type: { text: `CustomEvent<${detail}>` },
  description: help,
});

const worldEventsLike = (pattern) =>
  worldEvents.filter(({ name }) => pattern.test(name)).map(eventOf);
const slot = (description) => [{ name: '', description }];

/** What only these tags have. The world hears the events of all the others too, as they bubble. */
const EXTRAS = {
  'game-world': {
    events: worldEvents.map(eventOf),
    slots: slot('Its `<game-hud>` and `<game-scene>` children, whose HUDs lie over the picture.'),
    cssParts: styleHooks('csspart'),
    cssProperties: styleHooks('cssprop'),
  },
  'game-scene': {
    events: worldEventsLike(/^scene(load|error)/),
    slots: slot('Its `<game-hud>` children, which show while the scene does.'),
  },
  'game-hud': { slots: slot('Any HTML.') },
};

/** The attributes of a class, and its members less those that it inherits unchanged. */
function attributesAndMembers(tag, attributes, inherited = []) {
  const typed = membersOf(tag);
  const untyped = attributes.find(({ property }) => !typed.some(({ name }) => name === property));
  if (untyped) throw new Error(`The type of <${tag}> has no property "${untyped.property}".`);
  const members = typed.flatMap((member) => {
    const attribute = attributes.find(({ property }) => property === member.name);
    if (attribute) return { ...member, description: attribute.help, attribute: attribute.name };
    const isInherited = inherited.some(
      ({ name, description }) => name === member.name && description === member.description,
    );
    return isInherited ? [] : member;
  });
  return { attributes: attributes.map(attributeOf), members };
}

const entityBase = () => ({
  kind: 'class',
  name: ENTITY_BASE.name,
  customElement: true,
  description: 'What every entity tag has.',
  superclass: HTML_ELEMENT,
  ...attributesAndMembers('game-entity', sharedAttributes),
  events: [...entityEvents.map(eventOf), ...worldEventsLike(/^(error|warning)$/)],
});

const entityMembers = membersOf('game-entity');

const declarationOf = ({ name, help, own, isEntity }) => ({
  kind: 'class',
  name: className(name),
  tagName: name,
  customElement: true,
  description: help,
  superclass: isEntity ? ENTITY_BASE : HTML_ELEMENT,
  ...attributesAndMembers(name, own, isEntity ? entityMembers : []),
  ...EXTRAS[name],
});

/** A Custom Elements Manifest, for editors and documentation tools. */
export function manifest() {
  const exports = tags.map(({ name }) => ({
    kind: 'custom-element-definition',
    name,
    declaration: { name: className(name), module: MODULE },
  }));
  const module = {
    kind: 'javascript-module',
    path: MODULE,
    declarations: [entityBase(), ...tags.map(declarationOf)],
    exports,
  };
  return { schemaVersion: '2.1.0', readme: 'README.md', modules: [module] };
}
