import parseExr from 'parse-exr';
import { offload } from '../decoders/offload.ts';

const FLOAT = 1015;

/** Gives the samples as they are stored, one or four to a pixel, bottom row first. */
export const decodeExr = offload(
  'OpenEXR',
  import.meta.url,
  (file: Uint8Array<ArrayBuffer>) => parseExr(file.buffer, FLOAT).data,
);
