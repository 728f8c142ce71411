import { expect } from 'chai';
import fc from 'fast-check';
import { loadImage } from '../../../src/assets/images/load-image.ts';
import { AssetError } from '../../../src/assets/loader.ts';
import { dataUri, encode, png } from '../../support/gltf.js';
import { contextOf, failureOf } from '../gltf/loading.js';
import { exr, radiance } from './hdr-files.js';

const load = (bytes, name) => loadImage(bytes, contextOf({ name }));

/** The first pixel as a texture holds it. A 2D canvas would premultiply it. */
function firstPixel({ bitmap }) {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  const pixel = new Uint8Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  return [...pixel];
}

// One row of eight pixels: a run in red, blue and the exponent, and single values in green.
const runs = radiance(
  '-Y 1 +X 8',
  [2, 2, 0, 8, 136, 255, 8, 0, 255, 0, 0, 0, 0, 0, 0, 136, 0, 136, 130],
);
const rgb = exr({ B: [[3], [NaN]], G: [[2], [Infinity]], R: [[1], [-Infinity]] });

describe('loadImage', () => {
  it('keeps colour apart from alpha, top row first', async () => {
    const image = await load(await png(1, 2, [255, 0, 255, 51, 0, 255, 0, 255]));
    expect(firstPixel(image)).to.eql([255, 0, 255, 51]);
  });

  for (const type of ['image/jpeg', 'image/webp']) {
    it(`knows ${type} by its content`, async () => {
      const image = await load(await png(2, 1, Array(8).fill(255), type), 'wrong.png');
      expect(image).to.include({ kind: 'bitmap', width: 2, height: 1 });
    });
  }

  for (const type of ['image/png', 'image/jpeg', 'image/webp']) {
    it(`refuses ${type} that stops among its pixels`, async () => {
      const noise = Array.from({ length: 64 * 64 * 4 }, (_, i) => (i ** 3 % 251) + 4);
      const bytes = await png(64, 64, noise, type);
      const { message } = await failureOf(load(bytes.slice(0, bytes.length * 0.8)));
      expect(message).to.match(/cut short/);
    });
  }

  it('draws SVG', async () => {
    const shape = '<rect width="2" height="1" fill="lime"/>';
    const svg = encode(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1">${shape}</svg>`);
    const image = await load(svg, dataUri(svg, 'image/svg+xml'));
    expect(image).to.include({ width: 1024, height: 512 });
    expect(firstPixel(image)).to.eql([0, 255, 0, 255]);
  });

  it('reads Radiance files, with runs or without, and either way up', async () => {
    expect([...(await load(runs)).pixels.subarray(0, 8)]).to.eql([4, 0, 0, 1, 4, 4, 0, 1]);
    const flat = await load(radiance('+Y 2 +X 1', [255, 0, 0, 128, 0, 0, 255, 255]));
    expect([...flat.pixels]).to.eql([0, 0, 65504, 1, 1, 0, 0, 1]);
  });

  it('reads OpenEXR top row first, and repairs NaN and infinity', async () => {
    expect([...(await load(rgb)).pixels]).to.eql([1, 2, 3, 1, -65504, 65504, 0, 1]);
  });

  it('reads a lone OpenEXR channel of any name as grey, stored either way up', async () => {
    for (const bottomUp of [false, true]) {
      const { pixels } = await load(exr({ height: [[5], [6]] }, { bottomUp }));
      expect([...pixels]).to.eql([5, 5, 5, 1, 6, 6, 6, 1]);
    }
  });

  it('names the cause of a failure', async () => {
    const small = await png(1, 1, [0, 0, 0, 255]);
    for (const [bytes, cause] of [
      [small.slice(0, 45), /PNG image cannot be decoded/],
      [small.with(17, 1), /65537×1 pixels, and the limit/],
      [encode('8BPS'), /not an image in one of PNG, JPEG/],
      [encode('version https://git-lfs.github.com'), /Git LFS/],
      [runs.slice(0, -1), /pixels end early/],
      [radiance('-Y 8000 +X 8000', []), /pixels end early/],
      [radiance('-Y 16000 +X 16000', []), /limit for HDR/],
      [rgb.slice(0, 12), /header ends early/],
      [exr({ Y: [[1]] }, { window: [7999, 7999] }), /pixels end early/],
    ]) {
      expect((await failureOf(load(bytes))).message).to.match(cause);
    }
  });

  it('gives finite pixels or an AssetError for any damaged HDR file', async () => {
    const damage = [fc.constantFrom(runs, rgb), fc.nat(), fc.nat(255), fc.boolean()];
    const property = fc.asyncProperty(...damage, async (file, place, value, isCut) => {
      const at = place % file.length;
      const result = await load(isCut ? file.slice(0, at) : file.with(at, value)).catch((e) => e);
      if (result instanceof Error) expect(result).to.be.instanceOf(AssetError);
      else expect(result.pixels.every(Number.isFinite)).to.equal(true);
    });
    await fc.assert(property, { seed: 4, numRuns: 400 });
  });
});
