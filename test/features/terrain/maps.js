import { exr } from '../../assets/images/hdr-files.js';
import { urlOf } from '../../support/world.js';

/** The URL of an OpenEXR heightmap whose samples are `height(u, v)`, with both from 0 to 1. */
export function mapOf(columns, rows, height) {
  const line = (y) =>
    Array.from({ length: columns }, (_, x) => height(x / (columns - 1), y / (rows - 1)));
  return urlOf(exr({ Y: Array.from({ length: rows }, (_, y) => line(y)) }));
}

export const hills = (u, v) => 0.5 + 0.3 * Math.sin(u * 17 + 1) * Math.cos(v * 11) + 0.2 * u * v;

/** No two neighbours alike, so that a wrong diagonal or a crack shows. */
export const rubble = (u, v) => Math.abs(Math.sin(u * 12989.8 + v * 7823.3) * 43758.5) % 1;

export const SIZE = { style: 'width:64px;height:64px', antialias: 'false' };
export const DARK = 'background="black" environment="none" ambient="black"';
/** With `SIZE`, it sees 16 m by 16 m around the origin, with −z at the top. */
export const ABOVE = `<game-camera position="0 20 0" rotation="-90 0 0"
  projection="orthographic" view-height="16"></game-camera>`;
