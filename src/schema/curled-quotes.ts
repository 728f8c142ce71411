// HTML knows only straight quotes, so it reads `size=“1 2 3”` as three attributes.

export interface Attribute {
  readonly name: string;
  readonly value: string;
}

const CURLED = '[‘-‟«»‹›′″「-』＂]';
const OPENS = new RegExp(`^${CURLED}`);
const CLOSES = new RegExp(`.${CURLED}$`);
const HAS_CURLED_VALUE = new RegExp(`=\\s*${CURLED}`);
const TAG = /<[a-z][^<>]*>/gi;
const VALUE = new RegExp(
  `=\\s*(?:"[^"]*"|'[^']*'|${CURLED}([^"=]{0,2000}?)(?:${CURLED}|")(?=[\\s/>]))`,
  'g',
);

/** For a page: the value of attribute `index`, put together again from those that follow it. */
export function wholeValue(attributes: readonly Attribute[], index: number): string {
  let words = attributes[index].value;
  for (let next = index + 1; !CLOSES.test(words); next++) {
    if (attributes[next]?.value !== '') return attributes[index].value;
    words += ` ${attributes[next].name}`;
  }
  return words.slice(1, -1).trim();
}

export function isCurled(value: string): boolean {
  return OPENS.test(value);
}

/** For a file: straightens the quotes around attribute values, and keeps every offset. */
export function straightenQuotes(markup: string): string {
  if (!HAS_CURLED_VALUE.test(markup)) return markup;
  return markup.replace(TAG, (tag) =>
    tag.replace(VALUE, (whole, curled?: string) =>
      curled === undefined ? whole : `="${curled.trim()}"`.padEnd(whole.length),
    ),
  );
}
