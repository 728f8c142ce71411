import { isCurled, wholeValue } from '../../src/schema/curled-quotes.ts';

/** An attribute as its author meant it, even where an editor has curled its quotes. */
export function attributeText(element: Element, attribute: string): string | null {
  const text = element.getAttribute(attribute);
  if (text === null || !isCurled(text)) return text;
  return wholeValue([...element.attributes], element.getAttributeNames().indexOf(attribute));
}
