import { featureDeeds } from '../../src/runtime/registry.ts';
import { entityEvents, worldEvents } from './declared-events.js';
import { componentAttributes, tags, transformAttributes } from './declared-tags.js';

const code = (text) => (text ? `\`${text}\`` : '');

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 ? [head, head.map(() => '---'), ...rows].map(line).join('\n') : '';
}

const attributeTable = (attributes) =>
  table(
    ['attribute', 'accepts', 'default', 'meaning'],
    attributes
      .filter(({ isAlias }) => !isAlias)
      .map((row) => [code(row.name), row.accepts, code(row.default), row.help]),
  );

const eventTable = (events) =>
  table(
    ['event', 'detail', 'meaning'],
    events.map(({ name, detail, help }) => [code(`game-${name}`), code(detail), help]),
  );

const deedTable = () =>
  table(
    ['deed', 'its target has', 'its value is', 'meaning'],
    [...featureDeeds].flatMap(([name, deeds]) =>
      deeds.map(({ component, value, help = '' }) => [
        code(name),
        code(component?.name),
        value?.accepts ?? '',
        help,
      ]),
    ),
  );

/** The manual's page of tags, attributes, events and deeds. */
export function reference() {
  const withTag = new Set(tags.map(({ component }) => component));
  const sections = [
    '# Reference',
    '`npm run generate` writes this page from the declarations. Each attribute has a property of the\nsame name in camelCase.',
    '## Every entity tag',
    attributeTable([
      ...transformAttributes,
      ...componentAttributes.filter(({ owner }) => !withTag.has(owner)),
    ]),
    '`hidden` hides an entity and its descendants, and leaves their physics running. The attributes of\none entity tag work on any other behind a prefix: `light="point" light-range="5"`.',
    ...tags.flatMap(({ name, help, own }) => [`## \`<${name}>\``, help, attributeTable(own)]),
    '## Events',
    'All of them bubble to the world. These are raised on an entity’s tag, and a rule names them\nwithout `game-`:',
    eventTable(entityEvents),
    'These are about the game as a whole:',
    eventTable(worldEvents),
    '## Deeds of features',
    '[Rules](rules.md) has the deeds that need no feature.',
    deedTable(),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
