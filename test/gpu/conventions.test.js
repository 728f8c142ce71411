import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { expectColor } from '../support/pixels.js';
import {
  black,
  blue,
  covering,
  expectGrid,
  green,
  opaqueBlack,
  red,
  sampled,
  solid,
  useKit,
  white,
} from './kit.js';

/** White geometry with the given corners in clip space. */
const shape = (...corners) => `
  @vertex fn vertexMain(@builtin(vertex_index) index: u32) -> @builtin(position) @invariant vec4f {
    var corners = array(${corners.map((corner) => `vec2f(${corner})`)});
    return vec4f(corners[index], 0.5, 1.0);
  }
  @fragment fn fragmentMain(@builtin(position) @invariant at: vec4f) -> @location(0) vec4f {
    return vec4f(at.w);
  }`;
const topLeftHalf = shape([-1, -1], [1, 1], [-1, 1]);
const litPixels = (picture) => picture.share((r) => r > 0) * 256;

describe("WebGPU's conventions", () => {
  onEachBackend(
    (context) => {
      const kit = useKit(context);

      it('puts clip Y up, on a surface and in a texture', async () => {
        const direct = kit.show({}, await kit.pipeline(topLeftHalf));
        expectColor(direct.at(0.5, 0.1), white);
        expectColor(direct.at(0.5, 0.9), black);
        const target = kit.target('rgba8unorm');
        const pipeline = await kit.pipeline(topLeftHalf, { color: { format: target.format } });
        kit.pass({ color: target.view(), clearColor: opaqueBlack }, pipeline);
        expect((await kit.read(target, sampled)).differenceFrom(direct)).to.equal(0);
      });

      it('counts fragment coordinates from the top left, with depth from 0 to 1', async () => {
        const wgsl = covering('vec4f(in.position.xy / 16.0, in.position.z, 1.0)', { z: '0.25' });
        const picture = kit.show({}, await kit.pipeline(wgsl));
        expectColor(picture.at(0, 0), [8, 8, 64], 1);
        expectColor(picture.at(0, 1), [8, 247, 64], 1);
      });

      it('takes derivatives rightwards and downwards', async () => {
        const wgsl = covering('vec4f(dpdx(in.uv.x) * 16.0, dpdy(in.uv.y) * 16.0, 0.0, 1.0)');
        expectGrid(kit.show({}, await kit.pipeline(wgsl)), [[[255, 255, 0]]]);
      });

      it('clips depth below 0 and above 1', async () => {
        const pipeline = await kit.pipeline(solid(white, { z: 'clip.x + 0.5' }));
        expectGrid(kit.show({}, pipeline), [[black, white, white, black]]);
      });

      for (const [frontFace, cull, expected] of [
        ['ccw', 'none', green],
        ['ccw', 'back', green],
        ['ccw', 'front', black],
        ['cw', 'none', red],
        ['cw', 'back', black],
        ['cw', 'front', red],
      ]) {
        it(`judges a counter-clockwise triangle with ${frontFace} fronts, culling ${cull}`, async () => {
          const wgsl = covering('vec4f(f32(!front), f32(front), 0.0, 1.0)');
          expectGrid(kit.show({}, await kit.pipeline(wgsl, { frontFace, cull })), [[expected]]);
        });
      }

      it('measures the viewport and the scissor from the top left, for one pass', async () => {
        const [first, second, third] = await Promise.all(
          [red, green, blue].map((color) => kit.pipeline(solid(color))),
        );
        const picture = kit.show(
          {},
          (pass) => pass.setViewport(0, 0, 8, 8),
          first,
          (pass) => pass.setViewport(0, 0, 16, 16),
          (pass) => pass.setScissor(8, -4, 100, 12),
          second,
        );
        expectGrid(picture, [
          [red, green],
          [black, black],
        ]);
        expect(kit.show({}, third).share((r, g, b) => b === 255)).to.equal(1);
      });

      it('draws points and lines one pixel wide', async () => {
        const wgsl = shape([-15 / 16, 9 / 16], [1, 9 / 16], [1 / 16, -1 / 16]);
        const draw = async (topology, count) => {
          const pipeline = await kit.pipeline(wgsl, { topology });
          return kit.show(
            {},
            (pass) => pass.setPipeline(pipeline),
            (pass) => pass.draw(count),
          );
        };
        const point = await draw('point-list', 1);
        expectColor(point.at(0, 3.5 / 16), white);
        expect(litPixels(point)).to.equal(1);
        const line = await draw('line-list', 2);
        expectColor(line.at(0.5, 3.5 / 16), white);
        expect(litPixels(line)).to.be.within(15, 16);
      });

      it('resolves four samples, also after a scissor', async () => {
        const { hdrFormat, hdrMultisample } = kit.device.capabilities;
        const format = hdrMultisample ? hdrFormat : 'rgba8unorm';
        const resolved = kit.target(format);
        const depth = { format: 'depth24plus', compare: 'less', write: true };
        kit.pass(
          {
            color: kit.target(format, { samples: 4 }).view(),
            depth: kit.target(depth.format, { samples: 4 }).view(),
            resolve: resolved.view(),
            clearColor: opaqueBlack,
            clearDepth: 1,
          },
          await kit.pipeline(topLeftHalf, { color: { format }, depth, samples: 4 }),
          (pass) => pass.setScissor(0, 0, 1, 1),
        );
        const picture = await kit.read(resolved, sampled);
        expectColor(picture.at(0.5, 0.1), white);
        expectColor(picture.at(8.5 / 16, 7.5 / 16), [128, 128, 128]);
        expectColor(picture.at(0.5, 0.9), black);
      });

      it('keeps light above 1 in the HDR format', async () => {
        const target = kit.target(kit.device.capabilities.hdrFormat);
        kit.pass({ color: target.view(), clearColor: [8, 4, 2, 8] });
        expectGrid(await kit.read(target, `${sampled} / 8.0`), [[[255, 128, 64]]]);
      });

      it('clears and blends an sRGB target in linear light', async () => {
        const target = kit.target('rgba8unorm-srgb');
        const add = { srcFactor: 'one', dstFactor: 'one' };
        const color = { format: target.format, blend: { color: add, alpha: add } };
        const pipeline = await kit.pipeline(covering('vec4f(0.25, 0.0, 0.25, 0.0)'), { color });
        kit.pass({ color: target.view(), clearColor: [0.25, 0.25, 0, 1] }, pipeline);
        expectGrid(await kit.read(target, sampled), [[[128, 64, 64]]]);
      });
    },
    { compatibility: true },
  );
});
