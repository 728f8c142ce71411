import { attributesOf, choicesOf, describeAttribute, tags } from './declared-tags.js';

const markdown = (value) => ({ kind: 'markdown', value });

function attributeData(attribute) {
  const choices = choicesOf(attribute);
  return {
    name: attribute.name,
    description: markdown(describeAttribute(attribute)),
    // "v" is the editor's word for an attribute that needs no value.
    ...(attribute.type === 'boolean' && { valueSet: 'v' }),
    ...(choices.length > 0 && { values: choices.map((name) => ({ name })) }),
  };
}

/** Completions and help for HTML, in the custom data format of VS Code. */
export function htmlData() {
  return {
    version: 1.1,
    tags: tags.map((tag) => ({
      name: tag.name,
      description: markdown(tag.help),
      attributes: attributesOf(tag)
        .filter(({ isAlias }) => !isAlias)
        .map(attributeData),
    })),
  };
}
