export interface Attribute {
  readonly name: string;
  readonly value: string;
}

const OPENS = /^[‘-‟«»‹›′″「『＂]/;
const CLOSES = /[‘-‟«»‹›′″」』＂]$/;

/** Whether a value is only the first word of one that stood in typographic quotes. */
export function isCutOff(value: string): boolean {
  return OPENS.test(value) && !CLOSES.test(value.slice(1));
}

/**
 * HTML knows only straight quotes, so it reads `size=“1 2 3”` as three attributes. This joins them.
 */
export function joinCurledValues<A extends Attribute>(attributes: readonly A[]): A[] {
  const joined: A[] = [];
  for (let i = 0; i < attributes.length; i++) {
    const attribute = attributes[i];
    let { value } = attribute;
    if (isCutOff(value)) {
      let words = value;
      for (let next = i + 1; attributes[next]?.value === ''; next++) {
        words += ` ${attributes[next].name}`;
        if (!CLOSES.test(words)) continue;
        [value, i] = [words, next];
        break;
      }
    }
    const isQuoted = OPENS.test(value) && !isCutOff(value);
    joined.push({
      ...attribute,
      name: attribute.name,
      value: isQuoted ? value.slice(1, -1) : value,
    });
  }
  return joined;
}
