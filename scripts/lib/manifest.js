import { attributesOf, tags } from './declared-tags.js';

const className = (tag) => tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

function declarationOf(tag) {
  const { name, help } = tag;
  const attributes = attributesOf(tag);
  return {
    kind: 'class',
    name: className(name),
    tagName: name,
    customElement: true,
    description: help,
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      fieldName: attribute.property,
      type: { text: attribute.type },
      ...(attribute.default && { default: attribute.default }),
      description: attribute.help,
    })),
    members: attributes.map(({ property, type }) => ({
      kind: 'field',
      name: property,
      type: { text: type },
    })),
  };
}

/** A Custom Elements Manifest, for editors and documentation tools. */
export function manifest() {
  const path = 'dist/game-elements.js';
  const exports = tags.map(({ name }) => ({
    kind: 'custom-element-definition',
    name,
    declaration: { name: className(name), module: path },
  }));
  const module = {
    kind: 'javascript-module',
    path,
    declarations: tags.map(declarationOf),
    exports,
  };
  return { schemaVersion: '2.1.0', readme: 'README.md', modules: [module] };
}
