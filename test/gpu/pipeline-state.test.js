import { onEachBackend } from '../support/gpu.js';
import { black, blue, covering, expectGrid, green, red, solid, useKit, white } from './kit.js';

const leftHalf = (pass) => pass.setScissor(0, 0, 8, 16);
const everywhere = (pass) => pass.setScissor(0, 0, 16, 16);

describe('pipeline state', () => {
  onEachBackend(
    (context) => {
      const kit = useKit(context);
      const layer = (color, z, depth) =>
        kit.pipeline(solid(color, { z }), {
          depth: { format: 'depth24plus', compare: 'less', write: true, ...depth },
        });

      it('tests depth, keeps it between passes, and clears it whatever the last mask', async () => {
        const depth = kit.target('depth24plus').view();
        const [near, far] = [await layer(red, '0.2'), await layer(green, '0.8')];
        const unwritten = await layer(blue, '0.1', { write: false });
        kit.pass(
          { color: kit.surface, depth, clearDepth: 1 },
          leftHalf,
          near,
          everywhere,
          unwritten,
        );
        expectGrid(kit.show({ depth, clearColor: undefined }, far, leftHalf), [[blue, green]]);
        kit.pass({ color: kit.surface, depth }, unwritten);
        expectGrid(kit.show({ depth, clearDepth: 1 }, far), [[green, green]]);
      });

      for (const [bias, expected] of [
        [{}, red],
        [{ bias: -64 }, green],
        [{ bias: 64 }, red],
        [{ slopeBias: -1 }, green],
        [{ slopeBias: 1 }, red],
      ]) {
        it(`moves depth by the bias ${JSON.stringify(bias)}`, async () => {
          const z = '0.5 + clip.y * 0.1';
          const options = { depth: kit.target('depth24plus').view(), clearDepth: 1 };
          const picture = kit.show(options, await layer(red, z), await layer(green, z, bias));
          expectGrid(picture, [[expected]]);
        });
      }

      it('masks by stencil', async () => {
        const format = 'depth24plus-stencil8';
        const stencilled = (color, stencil) =>
          layer(color, '0.5', { format, write: false, stencil });
        const picture = kit.show(
          { depth: kit.target(format).view(), clearDepth: 1, clearStencil: 4 },
          (pass) => pass.setStencilReference(3),
          leftHalf,
          await stencilled(red, { passOp: 'replace', writeMask: 1 }),
          everywhere,
          (pass) => pass.setStencilReference(5),
          await stencilled(green, { compare: 'equal' }),
          (pass) => pass.setStencilReference(12),
          await stencilled(blue, { compare: 'equal', readMask: 7 }),
        );
        expectGrid(picture, [[green, blue]]);
      });

      it('blends, and stops blending for the next pipeline', async () => {
        const blend = {
          color: { srcFactor: 'src-alpha', dstFactor: 'one', operation: 'reverse-subtract' },
          alpha: { srcFactor: 'zero', dstFactor: 'one' },
        };
        const color = { format: kit.surface.format, blend };
        const blended = await kit.pipeline(covering('vec4f(1.0, 0.5, 0.0, 0.5)'), { color });
        const plain = await kit.pipeline(solid(red));
        const picture = kit.show({ clearColor: [1, 1, 1, 1] }, blended, leftHalf, plain);
        expectGrid(picture, [[red, [128, 191, 255]]]);
      });

      it('masks colour channels in draws but not in clears', async () => {
        const color = { format: kit.surface.format, writeMask: 2 };
        const masked = await kit.pipeline(solid(white), { color });
        expectGrid(kit.show({}, masked), [[green]]);
        expectGrid(kit.show({ clearColor: [0, 0, 1, 1] }), [[blue]]);
      });

      for (const format of ['depth16unorm', 'depth32float', 'depth24plus-stencil8']) {
        it(`draws ${format} alone, then compares with it and loads it`, async () => {
          const map = kit.target(format, { dimension: '2d-array', layers: 2 });
          const vertexOnly = solid(red, { z: '0.25' }).split('@fragment')[0];
          const depth = { format, compare: 'less', write: true };
          const caster = await kit.pipeline(vertexOnly, { color: undefined, depth });
          kit.pass({ depth: map.view(0, 1), clearDepth: 1 }, leftHalf, caster);
          const lit = 'vec4f(vec3f(textureSampleCompareLevel(image, reader, in.uv, 1, 0.5)), 1.0)';
          const compared = await kit.read(map, lit, {
            type: 'texture_depth_2d_array',
            sample: 'depth',
            dimension: '2d-array',
            sampler: { compare: 'less' },
          });
          expectGrid(compared, [[black, white]]);
          const value = 'vec4f(textureLoad(image, vec2i(in.position.xy), 1, 0).xxx, 1.0)';
          const entry = { type: 'texture_2d_array<f32>', sample: 'data', dimension: '2d-array' };
          expectGrid(await kit.read(map, value, entry), [[[64, 64, 64], white]]);
        });
      }

      it('keeps a fragment stage that discards in a depth-only pass', async () => {
        const format = 'depth24plus';
        const cutOut = `${solid(red, { z: '0.1' }).split('@fragment')[0]}
          @fragment fn fragmentMain(in: Corner) { if (in.uv.y < 0.5) { discard; } }`;
        const depth = kit.target(format).view();
        const options = { color: undefined, depth: { format, compare: 'less', write: true } };
        kit.pass({ depth, clearDepth: 1 }, await kit.pipeline(cutOut, options));
        expectGrid(kit.show({ depth }, await layer(green, '0.5')), [[green], [black]]);
      });
    },
    { compatibility: true },
  );
});
