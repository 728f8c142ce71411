import { colorsNamed, convertLrgbToRgb, serializeHex, serializeHex8 } from 'culori/fn';
import { type Field, type FieldOptions, Rejection, withDefault } from '../field.ts';
import { didYouMean } from '../suggest.ts';
import { tidy } from '../text.ts';
import { parseLinear } from './color-spaces.ts';

const clamp = (value: number): number => Math.min(1, Math.max(0, value || 0));

/** Thousands of tags share a few colours. A script that fades one makes ever more. */
const recent = new Map<string, readonly number[]>();
const MAX_RECENT = 256;

function parseColor(input: unknown): readonly number[] | Rejection {
  if (typeof input !== 'string') return new Rejection();
  const known = recent.get(input);
  if (known) return known.slice();
  const text = tidy(input).toLowerCase();
  let color;
  try {
    color = parseLinear(text);
  } catch {
    // The parser throws on some malformed functions, where it returns nothing for others.
  }
  if (!color) return new Rejection(didYouMean(text, Object.keys(colorsNamed)));
  const stored = [clamp(color.r), clamp(color.g), clamp(color.b), clamp(color.alpha ?? 1)];
  if (recent.size === MAX_RECENT) recent.clear();
  recent.set(input, stored);
  return stored.slice();
}

function formatColor([r, g, b, alpha]: readonly number[]): string {
  const rgb = convertLrgbToRgb({ r, g, b, alpha });
  return alpha < 1 ? serializeHex8(rgb) : serializeHex(rgb);
}

/** Written as a CSS colour; stored as linear RGBA. */
export function color(
  options: FieldOptions & { default?: string } = {},
): Field<readonly number[], string> {
  return withDefault<readonly number[], string>(
    {
      ...options,
      kind: 'color',
      typeName: 'string',
      accepts: 'a CSS colour',
      width: 4,
      parse: parseColor,
      toValue: formatColor,
    },
    options.default ?? 'white',
  );
}
