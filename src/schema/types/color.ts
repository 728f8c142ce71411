import {
  colorsNamed,
  converter,
  formatHex,
  formatHex8,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  useMode,
} from 'culori/fn';
import { type Field, type FieldOptions, Rejection, withDefault } from '../field.ts';
import { didYouMean } from '../suggest.ts';
import { tidy } from '../text.ts';

const modes = [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3];
for (const mode of modes) useMode(mode);
const toLinear = converter('lrgb');

const clamp = (value: number): number => Math.min(1, Math.max(0, value || 0));

function parseColor(input: unknown): readonly number[] | Rejection {
  if (typeof input !== 'string') return new Rejection();
  const text = tidy(input).toLowerCase();
  let color;
  try {
    color = toLinear(text);
  } catch {
    // The parser throws on some malformed functions, where it returns nothing for others.
  }
  if (!color) return new Rejection(didYouMean(text, Object.keys(colorsNamed)));
  return [clamp(color.r), clamp(color.g), clamp(color.b), clamp(color.alpha ?? 1)];
}

function formatColor([r, g, b, alpha]: readonly number[]): string {
  return (alpha < 1 ? formatHex8 : formatHex)({ mode: 'lrgb', r, g, b, alpha });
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
