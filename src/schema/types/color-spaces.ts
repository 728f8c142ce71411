// The colour spaces of CSS. Culori's own definitions also bring what it takes to mix, compare and
// write colours in each. These have only its parsers, and its ways from each space to sRGB.
import {
  type Color,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLchToLab,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertRgbToLrgb,
  convertXyz65ToRgb,
  parse,
  parseHex,
  parseHsl,
  parseHslLegacy,
  parseHwb,
  parseLab,
  parseLch,
  parseNamed,
  parseOklab,
  parseOklch,
  parseRgb,
  parseRgbLegacy,
  parseTransparent,
  type Rgb,
  useMode,
  useParser,
} from 'culori/fn';

/** The spaces that `color()` can name, by culori's names for them. */
const PROFILES = { rgb: 'srgb', lrgb: 'srgb-linear', p3: 'display-p3' };
const CHANNELS = ['r', 'g', 'b', 'alpha'];

for (const [mode, profile] of Object.entries(PROFILES)) {
  // Culori insists on a way to mix each channel.
  const interpolate = Object.fromEntries(CHANNELS.map((channel) => [channel, {}]));
  useMode({ mode, channels: CHANNELS, parse: [profile], interpolate } as never);
}

const parsers = [
  ...[parseRgb, parseHex, parseRgbLegacy, parseNamed, parseTransparent],
  ...[parseHsl, parseHslLegacy, parseHwb, parseLab, parseLch, parseOklab, parseOklch],
];
for (const parser of parsers) useParser(parser as (text: string) => Color);

/** A CSS colour in linear sRGB, where it may lie out of range. */
export function parseLinear(text: string): Omit<Rgb, 'mode'> | undefined {
  const color = parse(text);
  if (color?.mode === 'lrgb') return color;
  const rgb = color && toRgb(color);
  return rgb && convertRgbToLrgb(rgb);
}

function toRgb(color: Color): Rgb | undefined {
  switch (color.mode) {
    case 'rgb':
      return color;
    case 'hsl':
      return convertHslToRgb(color);
    case 'hwb':
      return convertHwbToRgb(color);
    case 'lab':
      return convertLabToRgb(color);
    case 'lch':
      return convertLabToRgb(convertLchToLab(color));
    case 'oklab':
      return convertOklabToRgb(color);
    case 'oklch':
      return convertOklabToRgb(convertLchToLab(color));
    case 'p3':
      return convertXyz65ToRgb(convertP3ToXyz65(color));
    default:
      return undefined;
  }
}
