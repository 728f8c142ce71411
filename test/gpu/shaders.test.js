import { expect } from 'chai';
import { ShaderError } from '../../src/gpu/pipeline.ts';
import { onEachBackend } from '../support/gpu.js';
import flagged from './fixtures/flags.wgsl';
import flaggedText from './fixtures/flags.wgsl?text';
import { blue, covering, expectGrid, green, nearest, red, solid, texels, useKit } from './kit.js';

const refusal = (promise) =>
  promise.then(
    () => expect.fail('It was accepted.'),
    (error) => error,
  );

describe('shaders', () => {
  onEachBackend((context) => {
    const kit = useKit(context);

    for (const [origin, source] of [
      ['from a file', flagged],
      ['made at run time', { name: 'spliced', wgsl: flaggedText }],
    ]) {
      it(`chooses code by flags in a source ${origin}`, async () => {
        const draw = async (...flags) => kit.show({}, await kit.pipeline(source, { flags }));
        expectGrid(await draw(), [[blue]]);
        expectGrid(await draw('RED', 'UNKNOWN'), [[red]]);
        expectGrid(await draw('GREEN', 'RED'), [[[255, 255, 0]]]);
        expect(await kit.device.loadShader(source)).to.equal(await kit.device.loadShader(source));
      });
    }

    it('pairs each texture with its own sampler, through calls and across groups', async () => {
      const globals = `@binding(0) @group(0) var first: texture_2d<f32>;
        @group(0) @binding(1) var second: texture_2d<f32>;
        @group(1) @binding(0) var clamping: sampler;
        @group(1) @binding(1) var repeating: sampler;
        fn beyond(reader: sampler, at: vec2f, image: texture_2d<f32>) -> vec4f {
          return textureSample(image, reader, at);
        }
        fn neverCalled() -> vec4f { return textureSample(first, clamping, vec2f(0.0)); }`;
      const color = `select(beyond(repeating, vec2f(1.25, f32(textureDimensions(second).y)), first),
        beyond(clamping, vec2f(1.25), second), in.uv.x > 0.5)`;
      const bindings = ['texture', 'sampler'].map((type) => [{ type }, { type }]);
      const pipeline = await kit.pipeline(covering(color, { globals }), { bindings });
      const texture = kit.texture('rgba8unorm', { width: 2, height: 1 });
      texture.write({ x: 0, y: 0, width: 2, height: 1 }, texels(red, green));
      const samplers = [nearest, { ...nearest, wrapU: 'repeat' }].map((each) =>
        kit.device.sampler(each),
      );
      const bind = (pass) =>
        [[texture, texture], samplers].forEach((resources, group) =>
          pass.setBindings(group, kit.device.createBindings(bindings[group], resources)),
        );
      expectGrid(kit.show({}, bind, pipeline), [[red, green]]);
    });

    for (const [fault, code] of [
      ['an unknown name', 'let b = nowhere;'],
      ['a syntax error', 'let b = ;'],
      ['mismatched types', 'let b = a * vec3f(a.x);'],
      ['a stray directive', '#endif'],
    ]) {
      it(`names the line of ${fault}`, async () => {
        const wgsl = `#if UNSET\nnonsense\n#endif\nfn bad(a: vec2f) {\n${code}\n}\n${solid(red)}`;
        const error = await refusal(kit.device.loadShader({ name: 'bad', wgsl }));
        expect(error).to.be.instanceOf(ShaderError);
        expect(error.line).to.equal(5);
      });
    }

    const unboundUniform = covering('tint', {
      globals: '@group(0) @binding(0) var<uniform> tint: vec4f;',
    });

    it('tries a pipeline without harm to the frame', async () => {
      const good = await kit.options(solid(green));
      const badVariant = `#if BAD\nnonsense\n#endif\n${solid(red)}`;
      const noAttribute = solid(red).replace('@builtin(vertex_index)', '@location(2)');
      const bad = [
        await kit.options(badVariant, { flags: ['BAD'] }),
        await kit.options(unboundUniform),
        await kit.options(noAttribute),
      ];
      const checks = [];
      const check = () =>
        checks.push(...bad.map((each) => refusal(kit.device.checkPipeline(each))));
      expectGrid(kit.show({}, check, kit.device.createPipeline(good)), [[green]]);
      const errors = await Promise.all(checks);
      for (const error of errors) expect(error).to.be.instanceOf(ShaderError);
      expect(errors[0].line).to.equal(2);
      await kit.device.checkPipeline(good);
    });

    it('reports a pipeline that fails untried, and then skips its draws', async () => {
      const reported = new Promise((resolve) => {
        const stop = kit.device.onError(() => resolve(stop()));
      });
      const bad = await kit.pipeline(unboundUniform);
      await reported;
      expectGrid(kit.show({}, await kit.pipeline(solid(green)), bad), [[green]]);
      await kit.device.idle();
      expect(context.errors.splice(0)).to.have.length(1);
    });

    it('reports a call that the GPU refuses', async () => {
      kit.buffer('vertex', new Float32Array(4)).write(16, new Float32Array(4));
      await kit.device.idle();
      expect(context.errors.splice(0)).to.have.length(1);
    });
  });
});
