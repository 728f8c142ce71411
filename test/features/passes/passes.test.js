import { expect } from 'chai';
import { defineRenderPass, field } from '../../../src/engine.ts';
import { imageOf } from '../../support/files.js';
import { expectColor, screenshot } from '../../support/pixels.js';
import { CAMERA, DARK, set, shot } from '../../support/shot.js';
import { expectProblem, onEachRenderer, urlOf } from '../../support/world.js';

const stage = (attributes) =>
  `<game-scene ${DARK} ${attributes}>${CAMERA}<game-mesh unlit></game-mesh></game-scene>`;
const scale = 'fn pixel(uv: vec2f) -> vec4f { return pictureAt(uv) * vec4f(fields.by, 1.0); }';
const by = field.vector({ default: [0.5, 0.5, 0.5], uniform: true });

defineRenderPass({ name: 'dim', fields: { by }, wgsl: scale });
defineRenderPass({ name: 'dim-late', fields: { by }, stage: 'display', wgsl: scale });
defineRenderPass({
  name: 'distance',
  stage: 'display',
  wgsl: 'fn pixel(uv: vec2f) -> vec4f { return vec4f(vec3f(saturate(depthAt(uv) / 5.0)), 1.0); }',
});
defineRenderPass({
  name: 'poster',
  stage: 'display',
  fields: { image: field.asset({ type: 'image' }), on: field.flag(), tint: field.color() },
  wgsl: `fn pixel(uv: vec2f) -> vec4f {
    return imageAt(uv) * mix(vec4f(1.0), fields.tint, fields.on) + vec4f(0.0, 0.0, frame.time, 0.0);
  }`,
});

let stencilsAlive = 0;
let lastDevice;
defineRenderPass({
  name: 'stencil',
  stage: 'display',
  async setup(gpu) {
    const depth = await gpu.depth();
    const mark = await gpu.meshes({
      wgsl: `fn displace(point: MeshPoint) -> vec3f { return point.position * 2.0; }
        fn pixel(point: MeshPoint) -> vec4f { return vec4f(0.0, 0.0, 1.0, 1.0); }`,
      writeMask: 0,
      depth: { compare: 'always', write: false, stencil: { passOp: 'replace' } },
    });
    const fill = await gpu.screen({
      wgsl: 'fn pixel(uv: vec2f) -> vec4f { return vec4f(1.0, 0.0, 0.0, 1.0); }',
      depth: { compare: 'always', write: false, stencil: { compare: 'equal' } },
    });
    stencilsAlive++;
    lastDevice = gpu.device;
    return {
      draw() {
        const { picture } = gpu;
        const targets = { color: picture.view(), depth: depth.texture.view() };
        const pass = gpu.device.beginPass({ label: 'stencil', ...targets });
        pass.setStencilReference(1);
        mark.draw(pass);
        pass.setScissor(0, 0, picture.width / 2, picture.height);
        fill.draw(pass);
        pass.end();
      },
      destroy: () => stencilsAlive--,
    };
  },
});

defineRenderPass({
  name: 'misspelt',
  wgsl: 'fn pixel(uv: vec2f) -> vec4f {\n  let a = 1.0;\n  return pictureAt(vu);\n}',
});
defineRenderPass({
  name: 'thrower',
  setup: (gpu) => ({
    draw() {
      gpu.swap();
      throw new Error('out of ink');
    },
  }),
});

function expectStencil(picture) {
  expectColor(picture.at(0.35, 0.5), [255, 0, 0]);
  expectColor(picture.at(0.52, 0.5), [255, 255, 255]);
  expectColor(picture.at(0.65, 0.5), [0, 0, 0]);
  expectColor(picture.at(0.05, 0.5), [0, 0, 0]);
}

describe('defineRenderPass', () => {
  it('refuses a pass with no code, or an unknown stage', () => {
    expect(() => defineRenderPass({ name: 'idle' })).to.throw('either wgsl or setup');
    expect(() => defineRenderPass({ name: 'lost', wgsl: '', stage: 'x' })).to.throw('"display"');
  });

  onEachRenderer((draw, renderer) => {
    it('runs before or after tone mapping, follows its fields, and frees what it held', async () => {
      const world = await draw(stage(''));
      const scene = world.querySelector('game-scene');
      await shot(world);
      const { drawCalls, gpuBytes } = world.stats;
      set(scene, { dim: '' });
      expectColor((await shot(world)).at(0.5, 0.5), [188, 188, 188]);
      expect(world.stats.drawCalls).to.equal(drawCalls + 1);
      set(scene, { dim: null, 'dim-late': '' });
      expectColor((await shot(world)).at(0.5, 0.5), [128, 128, 128]);
      Object.assign(scene, { dim: true, dimLateBy: [1, 0.5, 0] });
      expectColor((await shot(world)).at(0.5, 0.5), [188, 94, 0]);
      Object.assign(scene, { dim: false, dimLate: false });
      expectColor((await shot(world)).at(0.5, 0.5), [255, 255, 255]);
      expect(world.stats).to.include({ drawCalls, gpuBytes });
    });

    it('reads depth in metres', async () => {
      const picture = await shot(await draw(stage('distance')));
      expectColor(picture.at(0.5, 0.5), [128, 128, 128]);
      expectColor(picture.at(0.1, 0.5), [255, 255, 255]);
    });

    it('reads images, flags, colours and the time', async () => {
      const image = urlOf(await imageOf(['yellow']));
      const world = await draw(stage(`poster poster-image="${image}" poster-tint="lime"`));
      expectColor((await shot(world)).at(0.5, 0.5), [255, 255, 0]);
      world.querySelector('game-scene').posterOn = true;
      world.step(30);
      expectColor((await shot(world)).at(0.5, 0.5), [0, 255, 128]);
    });

    it('draws the meshes with its own state, from the first frame and at any size', async () => {
      const world = await draw(stage('stencil'));
      const { pipelines } = lastDevice.counters;
      world.step(0);
      expectStencil(await screenshot(world));
      world.style.cssText = 'width:240px;height:136px';
      await new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame));
      expectStencil(await shot(world));
      expect(lastDevice.counters.pipelines).to.equal(pipelines);
      world.querySelector('game-scene').stencil = false;
      await shot(world);
      expect(stencilsAlive).to.equal(0);
    });

    it('reports a fault once, with its line, and keeps the other passes', async () => {
      const world = await draw(stage('misspelt dim'));
      expectProblem('pass-failed', '"misspelt"', 'line 3:', 'return pictureAt(vu);');
      set(world.querySelector('game-scene'), { thrower: '' });
      expectColor((await shot(world)).at(0.5, 0.5), [188, 188, 188]);
      expectColor((await shot(world)).at(0.5, 0.5), [188, 188, 188]);
      expectProblem('pass-failed', '"thrower"', 'out of ink');
    });

    it('joins running scenes that do not refuse it, until it is removed', async () => {
      const name = renderer === 'webgpu' ? 'rosy' : 'crimson';
      const worlds = [
        await draw(stage(`${name}-by="1 0 0"`)),
        await draw(stage(`${name}="false"`)),
      ];
      const pass = defineRenderPass({ name, everywhere: true, fields: { by }, wgsl: scale });
      try {
        expectColor((await shot(worlds[0])).at(0.5, 0.5), [255, 0, 0]);
        expectColor((await shot(worlds[1])).at(0.5, 0.5), [255, 255, 255]);
      } finally {
        pass.remove();
      }
      expectColor((await shot(worlds[0])).at(0.5, 0.5), [255, 255, 255]);
    });

    it('is set up again on the device that follows a lost one', async () => {
      const world = await draw(stage('stencil'));
      await shot(world);
      const lost = lastDevice;
      lost.destroy();
      await lost.lost;
      expectStencil(await shot(world));
      expect(lastDevice).not.to.equal(lost);
      expect(stencilsAlive).to.equal(1);
    });
  });
});
