import { executeServerCommand } from '@web/test-runner-commands';

export const LEVELS = 32;
/** That of the corpus's own pictures. */
export const FOV = 45.84;

/** The pixels of a canvas or bitmap. Read a WebGL or WebGPU canvas in the task that drew it. */
export function pixelsOf(source) {
  const { width, height } = source;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  // Some of the corpus's pictures hold an opaque material's alpha, by which their colour is divided.
  context.fillRect(0, 0, width, height);
  context.drawImage(source, 0, 0);
  return context.getImageData(0, 0, width, height);
}

export function within(levels, a, at, b, bAt = at) {
  return [0, 1, 2].every((channel) => Math.abs(a[at + channel] - b[bAt + channel]) <= levels);
}

/** Of the pixels that either picture covers, the share that agree. 0 if both are empty. */
export function agreement(ours, theirs, background) {
  let [covered, agreeing] = [0, 0];
  for (let at = 0; at < ours.data.length; at += 4) {
    if ([ours, theirs].every(({ data }) => within(2, data, at, background, 0))) continue;
    covered++;
    if (within(LEVELS, ours.data, at, theirs.data)) agreeing++;
  }
  return agreeing / covered || 0;
}

/** Writes `{ label, passed, pictures }` cells as one PNG, and returns its path. */
export async function saveContactSheet(name, cells, size) {
  const [columns, caption] = [6, 14];
  const [width, height] = [size * cells[0].pictures.length + 8, size + caption];
  const sheet = document.createElement('canvas');
  Object.assign(sheet, {
    width: width * columns,
    height: height * Math.ceil(cells.length / columns),
  });
  const context = sheet.getContext('2d', { willReadFrequently: true });
  context.fillRect(0, 0, sheet.width, sheet.height);
  cells.forEach(({ label, passed, pictures }, i) => {
    const [x, y] = [(i % columns) * width, Math.floor(i / columns) * height];
    context.fillStyle = passed ? '#cfc' : '#f55';
    context.fillText(label, x, y + caption - 3, width - 8);
    pictures.forEach((picture, j) => context.putImageData(picture, x + j * size, y + caption));
  });
  const [, base64] = sheet.toDataURL().split(',');
  return executeServerCommand('save', { name, base64 });
}
