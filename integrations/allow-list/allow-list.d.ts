/** Each game tag, with the attributes that are safe in markup from people you do not trust. */
export declare const allowList: Readonly<Record<string, string[]>>;

/** Has DOMPurify keep the game tags, and allows nothing more on any other tag. */
export declare const domPurifyOptions: {
  CUSTOM_ELEMENT_HANDLING: {
    tagNameCheck(tag: string): boolean;
    attributeNameCheck(attribute: string, tag?: string): boolean;
  };
};
