import { componentAttributes, tags, transformAttributes } from './declared-tags.js';

const code = (text) => (text ? `\`${text}\`` : '');

function table(attributes) {
  const rows = attributes
    .filter(({ isAlias }) => !isAlias)
    .map((row) => `| ${code(row.name)} | ${row.accepts} | ${code(row.default)} | ${row.help} |`);
  const head = ['| attribute | accepts | default | meaning |', '| --- | --- | --- | --- |'];
  return rows.length > 0 ? [...head, ...rows].join('\n') : '';
}

/** The manual's page of tags and attributes. */
export function reference() {
  const withTag = new Set(tags.map(({ component }) => component));
  const sections = [
    '# Reference',
    '`npm run generate` writes this page from the declarations. Each attribute has a property of the\nsame name in camelCase.',
    '## Every entity tag',
    table([
      ...transformAttributes,
      ...componentAttributes.filter(({ owner }) => !withTag.has(owner)),
    ]),
    '`hidden` hides an entity and its descendants, and leaves their physics running. The attributes of\none entity tag work on any other behind a prefix: `light="point" light-range="5"`.',
    ...tags.flatMap(({ name, help, own }) => [`## \`<${name}>\``, help, table(own)]),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
