import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { expectColor } from '../support/pixels.js';
import {
  black,
  blue,
  expectGrid,
  green,
  nearest,
  red,
  sampled,
  texels,
  useKit,
  white,
} from './kit.js';

const square = { x: 0, y: 0, width: 2, height: 2 };
const corners = [
  [red, green],
  [blue, white],
];
const faceColors = [red, green, blue, white, [255, 255, 0], [0, 255, 255]];
const cube = { type: 'texture_cube<f32>', dimension: 'cube' };
const array = { type: 'texture_2d_array<f32>', dimension: '2d-array' };

// One opaque red block in each format.
const redBlocks = {
  'bc7-rgba-unorm': [0xc0, 0xff, 0x1f, 0, 0, 0, 0xfe, 0xff, 1, 0, 0, 0, 0, 0, 0, 0],
  'astc-4x4-unorm': [0xfc, 0xfd, 255, 255, 255, 255, 255, 255, 255, 255, 0, 0, 0, 0, 255, 255],
  'etc2-rgba8unorm': [255, 0, 0, 0, 0, 0, 0, 0, 0xff, 0, 0, 0, 0, 0, 0, 0],
};

describe('textures', () => {
  onEachBackend(
    (context) => {
      const kit = useKit(context);
      const small = (format, options) => kit.texture(format, { width: 2, height: 2, ...options });

      it('has row 0 at the top, and takes a region from the middle of an array', async () => {
        const texture = small('rgba8unorm');
        texture.write(square, texels(red, green, blue, black));
        texture.write({ x: 1, y: 1, width: 1, height: 1 }, texels(red, white, red), 4);
        expectGrid(await kit.read(texture, sampled, { sampler: nearest }), corners);
      });

      it('takes rows of any length', async () => {
        const texture = kit.texture('r8unorm', { width: 1, height: 2 });
        texture.write({ x: 0, y: 0, width: 1, height: 2 }, new Uint8Array([0, 255]));
        expectGrid(await kit.read(texture, sampled, { sampler: nearest }), [[black], [red]]);
      });

      for (const [format, data, sample] of [
        ['rgba16float', new Uint16Array([0x4000, 0, 0, 0]), 'float'],
        ['rgba32float', new Float32Array([2, 0, 0, 0]), 'data'],
        ['r32float', new Uint8Array(new Float32Array([2]).buffer), 'data'],
        ['r32uint', new Uint32Array([2]), 'uint'],
        ['rgba32uint', new Uint32Array([2, 0, 0, 0]), 'uint'],
      ]) {
        it(`loads from ${format}`, async () => {
          const texture = small(format);
          texture.write({ x: 1, y: 0, width: 1, height: 1 }, data);
          const value = 'vec4f(f32(textureLoad(image, vec2i(in.uv * 2.0), 0).x) / 4.0, 0, 0, 1)';
          const type = `texture_2d<${sample === 'uint' ? 'u32' : 'f32'}>`;
          expectGrid(await kit.read(texture, value, { type, sample }), [
            [black, [128, 0, 0]],
            [black, black],
          ]);
        });
      }

      for (const [format, grey] of [
        ['rgba8unorm', 188],
        ['rgba8unorm-srgb', 128],
      ]) {
        it(`uploads an image to ${format} upright and not premultiplied`, async () => {
          const bytes = [188, 188, 188, 255, 255, 0, 0, 0, 0, 255, 0, 10, 0, 0, 255, 128];
          const image = await createImageBitmap(new ImageData(new Uint8ClampedArray(bytes), 2), {
            premultiplyAlpha: 'none',
            colorSpaceConversion: 'none',
          });
          const expected = [
            [[grey, grey, grey], red],
            [green, blue],
          ];
          const plain = small(format);
          plain.writeImage(image);
          const opaque = `vec4f(${sampled}.rgb, 1.0)`;
          expectGrid(await kit.read(plain, opaque, { sampler: nearest }), expected);
          const layered = small(format, { dimension: '2d-array', layers: 2 });
          layered.writeImage(image, 1);
          const second = 'vec4f(textureSample(image, reader, in.uv, 1).rgb, 1.0)';
          expectGrid(await kit.read(layered, second, { ...array, sampler: nearest }), expected);
        });
      }

      it('wraps and filters as the sampler says', async () => {
        const texture = small('rgba8unorm');
        texture.write(square, texels(red, green, red, green));
        const twice = 'textureSample(image, reader, in.uv * 2.0)';
        const row = (wrapU) => kit.read(texture, twice, { sampler: { ...nearest, wrapU } });
        expectGrid(await row('repeat'), [[red, green, red, green]]);
        expectGrid(await row('mirror-repeat'), [[red, green, green, red]]);
        expectGrid(await row(undefined), [[red, green, green, green]]);
        const middle = 'textureSample(image, reader, vec2f(0.5))';
        expectGrid(await kit.read(texture, middle, { sampler: { anisotropy: 8 } }), [
          [[128, 128, 0]],
        ]);
        expect(kit.device.sampler({ minFilter: 'linear' })).to.equal(kit.device.sampler({}));
      });

      it('averages sRGB mipmaps in linear light, and can ignore them', async () => {
        const texture = kit.texture('rgba8unorm-srgb', { width: 4, height: 2, mipLevels: 3 });
        const row = [white, black, white, black];
        texture.write({ ...square, width: 4 }, texels(...row, ...row));
        texture.generateMipmaps();
        const far = 'textureSampleLevel(image, reader, vec2f(0.125), 2.0)';
        expectGrid(await kit.read(texture, far), [[[128, 128, 128]]]);
        expectGrid(await kit.read(texture, far, { sampler: { mipmapFilter: 'none' } }), [[white]]);
      });

      it('makes mipmaps of an array layer drawn in the same frame', async () => {
        const texture = kit.target('rgba8unorm', {
          dimension: '2d-array',
          layers: 2,
          mipLevels: 5,
        });
        kit.pass({ color: texture.view(0, 0), clearColor: [1, 0, 0, 1] });
        kit.pass({ color: texture.view(0, 1), clearColor: [0, 1, 0, 1] });
        texture.generateMipmaps();
        const last = 'textureSampleLevel(image, reader, in.uv, i32(in.uv.x * 2.0), 4.0)';
        expectGrid(await kit.read(texture, last, array), [[red, green]]);
      });

      it('orders and turns the faces of a cube, in its mipmaps too', async () => {
        const texture = kit.texture('rgba8unorm', {
          width: 4,
          height: 4,
          dimension: 'cube',
          mipLevels: 2,
        });
        faceColors.forEach((color, layer) =>
          texture.write({ ...square, layer }, texels(color, color, color, color)),
        );
        texture.generateMipmaps();
        // The top left quarter of each face, in the order +X, −X, +Y, −Y, +Z, −Z.
        const directions = `array(vec3f(2, 1, 1), vec3f(-2, 1, -1), vec3f(-1, 2, -1),
          vec3f(-1, -2, 1), vec3f(-1, 1, 2), vec3f(1, 1, -2))[i32(in.uv.x * 6.0)]`;
        const color = `textureSampleLevel(image, reader, ${directions}, floor(in.uv.y * 2.0))`;
        const picture = await kit.read(texture, color, { ...cube, sampler: nearest });
        expectGrid(picture, [faceColors, faceColors]);
      });

      it('draws to one level of one face of a cube', async () => {
        const texture = kit.target('rgba16float', { dimension: 'cube', mipLevels: 2 });
        expect(texture.view(1, 2)).to.equal(texture.view(1, 2));
        kit.pass({ color: texture.view(1, 2), clearColor: [0, 1, 0, 1] });
        const up = 'textureSampleLevel(image, reader, vec3f(0, 1, 0), floor(in.uv.x * 2.0))';
        expectGrid(await kit.read(texture, up, cube), [[black, green]]);
      });

      it('samples every compressed format on offer, down to levels smaller than a block', async () => {
        const { compressedFormats } = kit.device.capabilities;
        expect(compressedFormats.size).to.be.above(0);
        for (const format of compressedFormats) {
          const texture = kit.texture(format, { width: 4, height: 4, mipLevels: 3 });
          const data = new Uint8Array([0, 0, 0, 0, ...redBlocks[format.replace('-srgb', '')], 0]);
          texture.write({ x: 0, y: 0, width: 4, height: 4 }, data, 4);
          texture.write({ ...square, level: 1 }, data, 4);
          texture.write({ x: 0, y: 0, width: 4, height: 4, level: 2 }, data, 4);
          const levels = 'textureSampleLevel(image, reader, in.uv, in.uv.x * 2.0)';
          const picture = await kit.read(texture, levels);
          for (const x of [0, 0.5, 1]) expectColor(picture.at(x, 0.5), red);
        }
      });
    },
    { compatibility: true },
  );
});
