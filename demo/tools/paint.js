import { rgb } from 'culori';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { clamp } from './color.js';

function imageData(size, pixels) {
  const bytes = pixels.flat().map((value) => Math.round(clamp(value) * 255));
  return { width: size, height: size, data: Buffer.from(bytes) };
}

const asJpeg = (image) => ({ mimeType: 'image/jpeg', bytes: jpeg.encode(image, 76).data });
const asPng = (image) => ({ mimeType: 'image/png', bytes: PNG.sync.write(image) });

/**
 * Paints a tile that is `metres` wide. `painter(u, v)` gives `color`, and either `height` in
 * metres, which becomes a normal map, or `alpha`.
 */
export function paint(painter, { size, metres }) {
  const samples = Array.from({ length: size * size }, (_, i) =>
    painter(((i % size) + 0.5) / size, (Math.floor(i / size) + 0.5) / size),
  );
  const colors = samples.map(({ color, alpha = 1 }) => {
    const { r, g, b } = rgb({ mode: 'lrgb', r: color[0], g: color[1], b: color[2] });
    return [r, g, b, alpha];
  });
  if ('alpha' in samples[0]) return { colorMap: asPng(imageData(size, colors)) };

  const heightAt = (x, y) => samples[((y + size) % size) * size + ((x + size) % size)].height;
  const normals = samples.map((_, i) => {
    const [x, y] = [i % size, Math.floor(i / size)];
    // In glTF green points up the image, against the rows.
    const normal = [
      heightAt(x - 1, y) - heightAt(x + 1, y),
      heightAt(x, y + 1) - heightAt(x, y - 1),
      (2 * metres) / size,
    ];
    return [...normal.map((value) => 0.5 + value / (2 * Math.hypot(...normal))), 1];
  });
  return { colorMap: asJpeg(imageData(size, colors)), normalMap: asJpeg(imageData(size, normals)) };
}
