import type { TextSettings } from './components.ts';
import type { Pen } from './fonts.ts';
import { wrap } from './wrap.ts';

/** Longer text is cut off. */
export const MAX_LETTERS = 10_000;

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\u200f]/u;
const DIRECTION_MARKS = /[\u202a-\u202e\u2066-\u2069]/;
const FIRST_LETTER = /[\p{L}\u200e\u200f]/u;

/** Letters that the browser shapes together. */
export interface Run {
  readonly text: string;
  readonly direction: 'ltr' | 'rtl';
  /** Its left end on the baseline, from the entity, with y downwards. */
  readonly x: number;
  readonly y: number;
}

/** In pixels, at the text's `resolution`. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly lines: string[];
  readonly runs: Run[];
}

type Direction = Run['direction'];

function directionOf(paragraph: string, { direction }: TextSettings): Direction {
  if (direction !== 'auto') return direction;
  return RIGHT_TO_LEFT.test(FIRST_LETTER.exec(paragraph)?.[0] ?? '') ? 'rtl' : 'ltr';
}

/** The share of the spare room that lies to the left of a line. */
function leaning({ align }: TextSettings, direction: Direction): number {
  if (align === 'center') return 0.5;
  const right = direction === 'rtl' ? 'start' : 'end';
  return align === 'right' || align === right ? 1 : 0;
}

/**
 * Words, which many texts can share. A line in which directions may mix stays whole, so that the
 * browser orders it.
 */
function wordsOf(line: string, direction: Direction): string[] {
  const mixes = direction === 'rtl' || RIGHT_TO_LEFT.test(line) || DIRECTION_MARKS.test(line);
  return mixes ? [line] : line.split(/( +)/);
}

/** Breaks text into lines and places its runs. `font` is a whole CSS font. */
export function layOut(pen: Pen, font: string, settings: TextSettings): Layout {
  const { value, resolution, size, verticalAlign } = settings;
  const measure = (text: string): number => pen.measureText(text).width;
  const room = settings.width > 0 ? (settings.width / size) * resolution : Infinity;
  const text = value.slice(0, MAX_LETTERS).replaceAll('\t', ' ');
  pen.font = font;
  const lines = (text ? text.split(/\r\n?|[\n\u2028\u2029]/) : []).flatMap((paragraph) => {
    const direction = directionOf(paragraph, settings);
    return wrap(paragraph, room, measure).map((line) => {
      const words = wordsOf(line, direction);
      const widths = words.map(measure);
      return { line, direction, words, widths, width: widths.reduce((a, b) => a + b, 0) };
    });
  });

  const pitch = settings.lineHeight * resolution;
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const height = lines.length * pitch;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = pen.measureText('x');
  const top = -height * { top: 0, middle: 0.5, bottom: 1 }[verticalAlign];
  const left = -width * leaning(settings, lines[0]?.direction ?? 'ltr');
  const runs: Run[] = [];
  lines.forEach((line, row) => {
    const { direction } = line;
    const y = top + (row + 0.5) * pitch + (ascent - descent) / 2;
    let x = left + (width - line.width) * leaning(settings, direction);
    line.words.forEach((word, i) => {
      if (word.trim()) runs.push({ text: word, direction, x, y });
      x += line.widths[i];
    });
  });
  return { width, height, lines: lines.map(({ line }) => line), runs };
}
