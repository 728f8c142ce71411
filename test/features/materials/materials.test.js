import { expect } from 'chai';
import { defineMaterial, field } from '../../../src/engine.ts';
import { imageOf, serve, triangleModel } from '../../support/files.js';
import { expectColor, screenshot } from '../../support/pixels.js';
import { CAMERA, DARK, shot } from '../../support/shot.js';
import { expectProblem, onEachRenderer, urlOf } from '../../support/world.js';

const stage = (html) => `<game-scene ${DARK}>${CAMERA}${html}</game-scene>`;
const paint = (body) =>
  `fn paint(point: SurfacePoint, base: Surface) -> Surface {\nvar surface = base;\n${body}\nreturn surface;\n}`;

defineMaterial({
  name: 'glaze',
  fields: {
    color: field.color({ default: 'red' }),
    gain: field.number({ default: 1 }),
    lift: field.vector(),
    pattern: field.asset({ type: 'image' }),
  },
  wgsl: paint(`surface.color = fields.color.rgb * fields.gain * patternAt(point.uvs.xy).rgb;
    surface.emissive = fields.lift + vec3f(0.0, 0.0, frame.time);`),
});
defineMaterial({ name: 'botched', wgsl: paint('surface.colour = vec3f(1.0);') });

onEachRenderer((draw, renderer) => {
  it('paints a mesh from its fields and the time, until it is taken off', async () => {
    const world = await draw(stage('<game-mesh unlit color="blue" glaze></game-mesh>'));
    const mesh = world.querySelector('game-mesh');
    world.step(0);
    expectColor((await screenshot(world)).at(0.5, 0.5), [255, 0, 0]);
    Object.assign(mesh, { glazeColor: 'lime', glazeGain: 0.5 });
    world.step(0);
    expectColor((await screenshot(world)).at(0.5, 0.5), [0, 188, 0]);
    Object.assign(mesh, { unlit: false, glazeGain: 0, glazeLift: [1, 0, 0] });
    world.step(30);
    const [r, , b] = (await shot(world)).at(0.5, 0.5);
    expectColor([r, b], [255, 188], 10);
    mesh.unlit = true;
    mesh.glaze = null;
    expectColor((await shot(world)).at(0.5, 0.5), [0, 0, 255]);
  });

  it('samples an image, and follows it when it is reloaded', async () => {
    const { folder, files } = serve({ 'a.png': await imageOf(['red', 'red', 'lime', 'lime']) });
    const world = await draw(
      stage(`<game-mesh unlit glaze="white" glaze-pattern="${folder}a.png"></game-mesh>`),
    );
    const picture = await shot(world);
    expectColor(picture.at(0.45, 0.5), [255, 0, 0]);
    expectColor(picture.at(0.55, 0.5), [0, 255, 0]);
    files['a.png'] = await imageOf(['blue']);
    await world.assets.reload(`${folder}a.png`);
    expectColor((await shot(world)).at(0.5, 0.5), [0, 0, 255]);
  });

  it('keeps instancing, and casts and takes shadows', async () => {
    const boxes = [-1, 0, 1].map((x) => `<game-mesh position="${x} 0 0" size="0.5"></game-mesh>`);
    const world = await draw(
      stage(`<game-light shadows rotation="-30 0 0"></game-light>${boxes.join('')}
        <game-mesh size="9 9 0.1" position="0 0 -1.5"></game-mesh>`),
    );
    const plain = await shot(world);
    const { drawCalls } = world.stats;
    for (const mesh of world.querySelectorAll('game-mesh')) mesh.glaze = 'white';
    const painted = await shot(world);
    expect(painted.share((r) => r < 20)).to.be.above(0.01);
    expect(painted.differenceFrom(plain, 4)).to.be.below(0.002);
    expect(world.stats.drawCalls).to.equal(drawCalls);
  });

  it('names the line of a fault once, and leaves other materials working', async () => {
    const world = await draw(
      stage(`<game-mesh unlit color="blue" botched></game-mesh>
        <game-mesh unlit botched shape="sphere" position="-1.5 0 0"></game-mesh>
        <game-mesh unlit glaze position="1.5 0 0"></game-mesh>`),
    );
    const picture = await shot(world);
    expectProblem('material-failed', '"botched"', 'line 3:', 'surface.colour');
    expectColor(picture.at(0.5, 0.5), [0, 0, 255]);
    expectColor(picture.at(0.78, 0.5), [255, 0, 0]);
  });

  it('can be defined after the markup, and goes on a model', async () => {
    const name = renderer === 'webgpu' ? 'moss' : 'verdigris';
    const world = await draw(
      stage(`<game-model src="${urlOf(await triangleModel())}" ${name}></game-model>`),
    );
    const isGreen = (r, g) => g > r + 15;
    expect((await shot(world)).share(isGreen)).to.equal(0);
    const body = 'surface.color = vec3f(0.0, 1.0, 0.0); surface.emissive = surface.color;';
    defineMaterial({ name, wgsl: paint(body) });
    expect((await shot(world)).share(isGreen)).to.be.above(0.01);
  });
});
