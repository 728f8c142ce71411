import { Parser } from 'htmlparser2';
import { type Attribute, straightenQuotes } from '../../schema/curled-quotes.ts';

/** Offsets into the text, in UTF-16 units: from `start` up to but not including `end`. */
interface Span {
  readonly start: number;
  end: number;
}

/** Names are lower-case, and attributes keep their order. */
export interface MarkupTag extends Span {
  readonly kind: 'tag';
  readonly name: string;
  readonly attributes: readonly (Attribute & Span)[];
  readonly children: MarkupNode[];
  /** False where the tag ends only because its parent or the file does. */
  closed: boolean;
}

interface MarkupText extends Span {
  readonly kind: 'text' | 'comment';
  text: string;
}

export type MarkupNode = MarkupTag | MarkupText;

export const MAX_DEPTH = 256;
export const MAX_TAGS = 500_000;

/** Parses HTML with no DOM, so nothing in it can run or load. `<tag />` closes itself. */
export function parseMarkup(source: string): MarkupNode[] {
  const roots: MarkupNode[] = [];
  const open: MarkupTag[] = [];
  let attributes: (Attribute & Span)[] = [];
  let tagStart = 0;
  let count = 0;
  const siblings = (): MarkupNode[] => open.at(-1)?.children ?? roots;
  const span = (): Span => ({ start: parser.startIndex, end: parser.endIndex + 1 });

  const parser: Parser = new Parser(
    {
      onopentagname: () => void (tagStart = parser.startIndex),
      onattribute(name, value) {
        attributes.push({ name, value, start: parser.startIndex, end: parser.endIndex });
      },
      onopentag(name) {
        if (open.length >= MAX_DEPTH) {
          throw new Error(`its tags nest more than ${MAX_DEPTH} deep. Is a closing tag missing?`);
        }
        if (++count > MAX_TAGS) throw new Error(`it has more than ${MAX_TAGS} tags.`);
        const tag: MarkupTag = {
          kind: 'tag',
          name,
          attributes,
          children: [],
          closed: false,
          start: tagStart,
          end: parser.endIndex + 1,
        };
        attributes = [];
        siblings().push(tag);
        open.push(tag);
      },
      onclosetag(_, isImplied) {
        const tag = open.pop();
        if (!tag) return;
        // The parser also calls the end of `<br>` and `<tag />` implied.
        const closesItself = tag.end === parser.endIndex + 1;
        tag.closed = !isImplied || closesItself;
        tag.end = tag.closed ? parser.endIndex + 1 : (tag.children.at(-1)?.end ?? tag.end);
      },
      ontext(text) {
        const last = siblings().at(-1);
        // Text arrives in pieces, split at each character reference.
        if (last?.kind !== 'text') siblings().push({ kind: 'text', text, ...span() });
        else Object.assign(last, { text: last.text + text, end: parser.endIndex + 1 });
      },
      oncomment: (text) => void siblings().push({ kind: 'comment', text, ...span() }),
    },
    { recognizeSelfClosing: true },
  );
  parser.end(straightenQuotes(source));
  return roots;
}
