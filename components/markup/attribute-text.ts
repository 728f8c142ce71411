import { isCurled, wholeValue } from '../../src/schema/curled-quotes.ts';

/** The scene file that each of its tags came from. URLs in their attributes resolve against it. */
export const sourceFiles = new WeakMap<Element, string>();

/** An attribute as its author meant it, even where an editor has curled its quotes. */
export function attributeText(element: Element, attribute: string): string | null {
  const text = element.getAttribute(attribute);
  if (text === null || !isCurled(text)) return text;
  return wholeValue([...element.attributes], element.getAttributeNames().indexOf(attribute));
}
