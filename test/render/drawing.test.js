// Draws as a third party would: through the public entries, with shaders as plain text.
import { expect } from 'chai';
import { defineMaterial, defineRenderPass } from '../../src/engine.ts';
import { addDrawable, prepareEffect, removeDrawable, setEffect } from '../../src/render.ts';
import { loseDevice, renderSceneOf } from '../support/effects.js';
import { expectColor } from '../support/pixels.js';
import { CAMERA, DARK, FLAT, middle, shot } from '../support/shot.js';
import { expectProblem, onEachRenderer } from '../support/world.js';

const ENTRIES = { engine: 'engine.ts', render: 'render.ts', math: 'math/index.ts' };

/** Runs the scripts of the manual's chapter, and gives their modules. */
async function importExamples() {
  const page = await (await fetch('/docs/drawing.md')).text();
  const scripts = Array.from(page.matchAll(/```js\n([^]*?)```/g), ([, code]) =>
    code.replace(/game-elements\/(\w+)/g, (_, name) => `${location.origin}/src/${ENTRIES[name]}`),
  );
  const urlOf = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  return Promise.all(scripts.map((code) => import(urlOf(code))));
}

const [, { setFlash }] = await importExamples();

defineMaterial({
  name: 'reddened',
  wgsl: `fn paint(point: SurfacePoint, base: Surface) -> Surface {
    var surface = base;
    surface.color = vec3f(1.0, 0.0, 0.0);
    return surface;
  }`,
});

defineRenderPass({
  name: 'lime-meshes',
  stage: 'display',
  async setup(gpu) {
    const pixel = (parameter, color) => `fn pixel(${parameter}) -> vec4f { return ${color}; }`;
    const blue = `#include <pass-screen>\n${pixel('uv: vec2f', 'vec4f(0.0, 0.0, 1.0, 1.0)')}`;
    const lime = `#include <pass-meshes>\n${pixel('point: MeshPoint', 'vec4f(0.0, 1.0, 0.0, 1.0)')}`;
    const programs = [
      await gpu.screen({ wgsl: { name: 'blue', wgsl: blue } }),
      await gpu.meshes({ wgsl: { name: 'lime', wgsl: lime }, seeThrough: true }),
    ];
    return { draw: () => programs.forEach((program) => program.draw(gpu.picture)) };
  },
});

const dark = (html) => `<game-scene ${DARK}>${CAMERA}${html}</game-scene>`;

/** A blended triangle that covers the picture at z = 0. `color` is on line 7 of its shader. */
function veil(library, color, hooks = {}) {
  const shader = `#include <${library}>
    @vertex fn vertexMain(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
      let corner = vec2f(f32(index & 1u), f32(index >> 1u)) * 40.0 - 10.0;
      return frame.viewProjection * vec4f(corner, 0.0, 1.0);
    }
    @fragment fn fragmentMain() -> @location(0) vec4f {
      return blendedPixel(${color}, 0.5, vec3f(0.0));
    }`;
  return {
    name: 'veil',
    shaders: [shader],
    centre: [0, 0, 0],
    createDrawer(gpu) {
      const pipeline = gpu.scenePipeline(shader, { phase: 'blended' });
      gpu.buffer('vertex', new Float32Array(1024));
      return {
        drawBlended(pass) {
          pipeline.bind(pass);
          pass.draw(3);
        },
        ...hooks,
      };
    },
  };
}

onEachRenderer((draw, renderer) => {
  it("draws the manual's flag: lit, waving and with a shadow, also after a lost device", async () => {
    const world = await draw(`<game-scene ${DARK}>${FLAT}
      <game-light shadows rotation="-45 0 0"></game-light>
      <game-mesh size="16 9 0.1" position="0 0 -2" roughness="1"></game-mesh>
      <acme-flag color="lime" position="-1 1 0"></acme-flag></game-scene>`);
    const at = (picture, x, y) => picture.at(0.5 + x / 16, 0.5 - y / 9);
    const first = await shot(world);
    const [red, green] = at(first, -0.8, 1.5);
    expect([red < 60, green > 150], 'the cloth').to.deep.equal([true, true]);
    expectColor(at(first, 0, -0.5), [0, 0, 0]);
    expect(at(first, 3, -0.5)[0], 'the wall').to.be.above(150);
    await loseDevice(renderer);
    expect((await shot(world)).differenceFrom(first)).to.equal(0);
    world.step(20);
    expect((await shot(world)).differenceFrom(first)).to.be.above(0);
    world.querySelector('acme-flag').remove();
    const bare = await shot(world);
    for (const y of [1.5, -0.5]) expectColor(at(bare, 0, y), at(first, 3, -0.5));
  });

  it('sorts a blended drawable among the meshes, and frees what it made', async () => {
    const world = await draw(
      dark('<game-mesh unlit color="red" opacity="0.5" size="1 1 0.01"></game-mesh>'),
    );
    const [scene, mesh] = [renderSceneOf(world), world.querySelector('game-mesh')];
    mesh.position = [0, 0, 1];
    const before = await shot(world);
    const { gpuBytes } = world.stats;
    const blue = veil('frame', 'vec3f(0.0, 0.0, 1.0)');
    addDrawable(scene, blue);
    expectColor(await middle(world), [188, 0, 137]);
    mesh.position = [0, 0, -1];
    expectColor(await middle(world), [137, 0, 188]);
    mesh.position = [0, 0, 1];
    removeDrawable(scene, blue);
    expect((await shot(world)).differenceFrom(before)).to.equal(0);
    expect(world.stats.gpuBytes).to.equal(gpuBytes);
  });

  it('lights a drawable with a point light that comes later', async () => {
    const world = await draw(dark('<game-light intensity="0"></game-light>'));
    addDrawable(renderSceneOf(world), veil('scattering', 'scatteredLight(vec3f(0.0))'));
    expectColor(await middle(world), [0, 0, 0]);
    world.firstChild.insertAdjacentHTML(
      'beforeend',
      '<game-light type="point" color="lime" position="0 1 0" intensity="4.488"></game-light>',
    );
    expectColor(await middle(world), [0, 188, 0]);
  });

  it('leaves out each drawable that is at fault, says why, and draws the rest', async () => {
    const world = await draw(dark(''));
    const scene = renderSceneOf(world);
    const white = 'vec3f(1.0)';
    const fail = () => {
      throw new Error('out of ink');
    };
    addDrawable(scene, veil('frame', 'vec3f(0.0, 0.0, 1.0)'));
    for (const [drawable, ...phrases] of [
      [veil('frame', 'nowhere'), 'line 7:', 'nowhere'],
      [veil('frames', white), 'no library <frames>', 'lighting'],
      [veil('frame>\n#include <shadow', white), 'only one library'],
      [veil('frame', white, { update: fail }), 'out of ink'],
      [{ ...veil('frame', white), shaders: [] }, 'one of its `shaders`'],
      [{ ...veil('frame', white), createDrawer() {} }, 'gave no object'],
    ]) {
      addDrawable(scene, drawable);
      expectColor(await middle(world), [0, 0, 188]);
      expectProblem('drawable-failed', '"veil"', ...phrases);
    }
  });

  it("puts the manual's effect on an instance, over a custom material too", async () => {
    const world = await draw(
      dark(`<game-mesh unlit color="blue" position="-1 0 0"></game-mesh>
        <game-mesh unlit reddened position="1 0 0"></game-mesh>`),
    );
    const scene = renderSceneOf(world);
    const before = await shot(world);
    const ids = [];
    scene.watch({ added: (id) => ids.push(id), removed() {} });
    for (const id of ids) setFlash(scene, id, 0.5);
    const flashed = await shot(world);
    expectColor(flashed.at(0.32, 0.5), [188, 188, 255]);
    expectColor(flashed.at(0.68, 0.5), [255, 188, 188]);
    for (const id of ids) setFlash(scene, id, 0);
    expect((await shot(world)).differenceFrom(before)).to.equal(0);
  });

  it('draws a mesh without an effect that does not compile, and names the line', async () => {
    const world = await draw(dark('<game-mesh unlit color="blue"></game-mesh>'));
    const scene = renderSceneOf(world);
    const shader = `#include <mesh>
      fn applyEffect(light: vec3f, point: SurfacePoint, pixel: vec2f, amount: f32) -> vec3f {
        return nowhere;
      }`;
    const broken = { name: 'broken', shader };
    await shot(world);
    const release = prepareEffect(scene, 0, broken);
    setEffect(scene, 0, broken, 1);
    expectColor(await middle(world), [0, 0, 255]);
    expectProblem('effect-failed', '"broken"', 'line 3:', 'nowhere');
    release();
  });

  it('gives whole shaders of a pass their libraries', async () => {
    const world = await draw(
      `<game-scene lime-meshes>${CAMERA}<game-mesh opacity="0.2"></game-mesh></game-scene>`,
    );
    const picture = await shot(world);
    expectColor(picture.at(0.5, 0.5), [0, 255, 0]);
    expectColor(picture.at(0.1, 0.5), [0, 0, 255]);
  });
});
