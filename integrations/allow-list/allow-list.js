// For sanitisers. The build fills in the list from the declarations of the tags.

export const allowList = {};

/** The attributes that mean something on every element, or that an author must not set. The build fills them in. */
const WITHHELD = [];

const PLAIN_NAME = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;
/** `once` is no handler, and no event has so short a name. */
const HANDLER = /^on[a-z]{3,}$/;
/** They look like custom elements, but are of SVG and MathML. */
const RESERVED_TAG = /^(annotation-xml|color-profile|font-face(-.*)?|missing-glyph)$/;

function checkTag(tag) {
  if (PLAIN_NAME.test(tag) && tag.includes('-') && !RESERVED_TAG.test(tag)) return;
  throw new TypeError(`Cannot allow <${tag}>: a feature's tag is a custom element.`);
}

function checkAttribute(name) {
  if (PLAIN_NAME.test(name) && !HANDLER.test(name) && !WITHHELD.includes(name)) return;
  throw new TypeError(`Cannot allow the attribute "${name}" in markup that is not trusted.`);
}

export function extendAllowList(additions, list = allowList) {
  const { entityTags = {}, entityAttributes = [], tags = {} } = additions;
  const shared = list['game-entity'];
  const extended = new Map(Object.entries(list).map(([tag, names]) => [tag, [...names]]));
  function allow(tag, names, base = []) {
    checkTag(tag);
    if (!Array.isArray(names)) throw new TypeError(`The attributes of <${tag}> must be an array.`);
    for (const name of names) checkAttribute(name);
    extended.set(tag, [...new Set([...(extended.get(tag) ?? []), ...base, ...names])].sort());
  }
  for (const [tag, names] of Object.entries(entityTags)) allow(tag, names, shared);
  for (const [tag, names] of Object.entries(tags)) allow(tag, names, ['class', 'hidden', 'id']);
  for (const [tag, names] of extended) {
    if (shared.every((name) => names.includes(name))) allow(tag, entityAttributes);
  }
  return Object.fromEntries(extended);
}

export function domPurifyOptionsFor(list) {
  const isListed = (tag) => Object.hasOwn(list, tag);
  return {
    CUSTOM_ELEMENT_HANDLING: {
      tagNameCheck: isListed,
      attributeNameCheck: (attribute, tag) => isListed(tag) && list[tag].includes(attribute),
    },
  };
}

export const domPurifyOptions = domPurifyOptionsFor(allowList);
