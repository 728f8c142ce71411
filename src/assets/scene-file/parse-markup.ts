import { Parser } from 'htmlparser2';
import { type Attribute, joinCurledValues } from '../../schema/curled-quotes.ts';

/** A tag of a scene file. Names are lower-case, and attributes keep their order. */
export interface MarkupTag {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly children: MarkupTag[];
}

export const MAX_DEPTH = 256;
export const MAX_TAGS = 500_000;

/** Parses HTML with no DOM, so nothing in it can run or load. `<tag />` closes itself. */
export function parseMarkup(text: string): MarkupTag[] {
  const roots: MarkupTag[] = [];
  const open = [roots];
  let attributes: Attribute[] = [];
  let count = 0;
  const parser = new Parser(
    {
      onattribute: (name, value) => void attributes.push({ name, value }),
      onopentag(name) {
        if (open.length > MAX_DEPTH) {
          throw new Error(`its tags nest more than ${MAX_DEPTH} deep. Is a closing tag missing?`);
        }
        if (++count > MAX_TAGS) throw new Error(`it has more than ${MAX_TAGS} tags.`);
        const tag = {
          name,
          attributes: joinCurledValues(attributes).map(({ name, value }) => ({
            name: name.toLowerCase(),
            value,
          })),
          children: [],
        };
        attributes = [];
        open[open.length - 1].push(tag);
        open.push(tag.children);
      },
      onclosetag() {
        if (open.length > 1) open.pop();
      },
    },
    // A piece of a curled value arrives as an attribute's name, and must keep its case.
    { recognizeSelfClosing: true, lowerCaseAttributeNames: false },
  );
  parser.end(text);
  return roots;
}
