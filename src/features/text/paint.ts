import { PAGE_SIZE } from './atlas-page.ts';
import type { Pen } from './fonts.ts';
import type { Run } from './layout.ts';

/** The pixels around each picture that are never shown, so that filtering finds no neighbour. */
export const MARGIN = 6;

const MAX_WIDTH = PAGE_SIZE - 2 * MARGIN;
/** Only piles of accents are taller. */
const MAX_REACH = PAGE_SIZE / 2 - 2 * MARGIN;

/** How a run is drawn. Colours are sRGB bytes. */
export interface Ink {
  readonly font: string;
  readonly fill: readonly number[];
  readonly outline: readonly number[] | null;
  /** In pixels. */
  readonly outlineWidth: number;
}

/** A picture of a run, or of part of a long one. */
export interface Painted {
  readonly picture: ImageData;
  /** Where its top left is, inside the margin, from the run's left end on the baseline. */
  readonly left: number;
  readonly top: number;
}

const cssColor = ([r, g, b, a]: readonly number[]): string => `rgb(${r} ${g} ${b} / ${a / 255})`;

/** Gives clear pixels the colour of the letters' edge, which they are blended with. */
function bleed({ data }: ImageData, color: readonly number[]): void {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] > 0) continue;
    for (let channel = 0; channel < 3; channel++) data[at + channel] = color[channel];
  }
}

/** Has the browser draw a run, in slices that each fit a page. `pen` is as large as a page. */
export function paint(pen: Pen, { text, direction }: Run, ink: Ink): Painted[] {
  Object.assign(pen, { font: ink.font, direction, textAlign: 'left', lineJoin: 'round' });
  const box = pen.measureText(text);
  const rim = (ink.outline ? Math.ceil(ink.outlineWidth) : 0) + 2;
  const start = -Math.ceil(box.actualBoundingBoxLeft) - rim;
  const end = Math.ceil(box.actualBoundingBoxRight) + rim;
  const top = -Math.min(MAX_REACH, Math.ceil(box.actualBoundingBoxAscent) + rim);
  const bottom = Math.min(MAX_REACH, Math.ceil(box.actualBoundingBoxDescent) + rim);
  const height = Math.max(1, bottom - top) + 2 * MARGIN;
  const slices: Painted[] = [];
  for (let left = start; left < end; left += MAX_WIDTH) {
    const width = Math.min(MAX_WIDTH, end - left) + 2 * MARGIN;
    pen.clearRect(0, 0, width, height);
    if (ink.outline && ink.outlineWidth > 0) {
      pen.strokeStyle = cssColor(ink.outline);
      pen.lineWidth = ink.outlineWidth * 2;
      pen.strokeText(text, MARGIN - left, MARGIN - top);
    }
    pen.fillStyle = cssColor(ink.fill);
    pen.fillText(text, MARGIN - left, MARGIN - top);
    const picture = pen.getImageData(0, 0, width, height);
    bleed(picture, ink.outline ?? ink.fill);
    slices.push({ picture, left, top });
  }
  return slices;
}
