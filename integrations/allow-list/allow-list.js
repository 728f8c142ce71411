// For sanitisers. The build fills in the list from the declarations of the tags.

export const allowList = {};

const isGameTag = (tag) => Object.hasOwn(allowList, tag);

export const domPurifyOptions = {
  CUSTOM_ELEMENT_HANDLING: {
    tagNameCheck: isGameTag,
    attributeNameCheck: (attribute, tag) => isGameTag(tag) && allowList[tag].includes(attribute),
  },
};
