import type { Image } from '../../render/material.ts';
import type { Loader } from '../loader.ts';

/** The longer side in pixels. A drawing's own size is often that of an icon. */
const SIDE = 1024;

/** Only an element can draw SVG. It reads the URL again, since a CSP may forbid `blob:`. */
export const load: Loader<Image> = async (_, { url }) => {
  const element = document.createElement('img');
  element.crossOrigin = 'anonymous';
  element.src = url;
  await element.decode();
  const aspect = element.naturalWidth / element.naturalHeight || 1;
  const width = Math.ceil(SIDE * Math.min(1, aspect));
  const height = Math.ceil(SIDE / Math.max(1, aspect));
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.drawImage(element, 0, 0, width, height);
  const bitmap = await createImageBitmap(canvas, { premultiplyAlpha: 'none' });
  return { kind: 'bitmap', label: url, width, height, bitmap };
};
