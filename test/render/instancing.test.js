import { expect } from 'chai';
import { RenderScene } from '../../src/render/scene.ts';
import { onEachBackend } from '../support/gpu.js';
import { expectColor } from '../support/pixels.js';
import { box, image, matte, quad, Stage, stageTests, stripes, unlit } from './stage.js';

/** Every frame ends with one draw of one triangle. */
const meshWork = ({ drawCalls, triangles }) => [drawCalls - 1, triangles - 1];

onEachBackend((context) => {
  const test = stageTests(context);
  const uploadsOf = (work) => {
    const before = context.device.counters.uploadedBytes;
    work();
    return context.device.counters.uploadedBytes - before;
  };

  test('draws 1,600 coloured copies at once, and only those in view', async (stage) => {
    const square = quad();
    stage.light();
    for (let i = 0; i < 1600; i++) {
      const at = [((i % 40) - 19.5) / 20, (Math.floor(i / 40) - 19.5) / 20, 0];
      stage.add(square, unlit, { at, scale: 0.049, color: i < 800 ? [1, 0, 0] : [0, 0, 1] });
    }
    const picture = await stage.shoot();
    expect(picture.share((r) => r > 200)).to.be.closeTo(0.5, 0.01);
    expect(picture.share((r, g, b) => b > 200)).to.be.closeTo(0.5, 0.01);
    expect(meshWork(stage.render())).to.deep.equal([1, 3200]);
    stage.view([1, 0, 5], [1, 0, 0], { height: 2 });
    expect(meshWork(stage.render())).to.deep.equal([1, 1600]);
  });

  test('uploads only what changed', async (stage) => {
    stage.light();
    for (let i = 0; i < 5000; i++) stage.add(box, unlit, { at: [10, 0, 0] });
    stage.render();
    const still = uploadsOf(() => stage.render());
    stage.move(3333, { at: [0.5, 0.5, 0] });
    expect(uploadsOf(() => stage.render()) - still).to.equal(48 + 4);
    expectColor((await stage.shoot()).at(0.75, 0.25), [255, 255, 255]);
  });

  test('follows moves, colours and removals', async (stage) => {
    const [left, right] = [-0.5, 0.5].map((x) => stage.add(box, unlit, { at: [x, 0.5, 0] }));
    stage.render();
    stage.scene.remove(left);
    stage.move(right, { at: [0.5, -0.5, 0] });
    stage.scene.setColor(right, 0, 1, 0, 1);
    const picture = await stage.shoot();
    expect(picture.share((r, g) => g > 0)).to.equal(0.25);
    expectColor(picture.at(0.75, 0.75), [0, 255, 0]);
  });

  test('lights the outside of a mirrored instance', async (stage) => {
    const square = quad();
    stage.light();
    stage.add(square, matte, { at: [-0.5, 0, 0] });
    stage.add(square, matte, { at: [0.5, 0, 0], scale: [-1, 1, 1] });
    const picture = await stage.shoot();
    expectColor(picture.at(0.25, 0.5), [255, 255, 255]);
    expectColor(picture.at(0.75, 0.5), [255, 255, 255]);
  });

  test('leaves out what holds NaN or infinity, and draws the rest', async (stage) => {
    stage.add(box, matte, { at: [NaN, 0, 0] });
    stage.add(box, matte, { scale: Infinity });
    stage.add(box, matte);
    stage.light({ direction: [0, 0, 0] });
    stage.light({ intensity: NaN });
    stage.light({ shadows: true });
    expect((await stage.shoot()).share((r) => r > 250)).to.equal(0.25);
    stage.camera.near = NaN;
    stage.render();
    stage.render();
    expect(stage.warnings.splice(0)).to.deep.equal(['bad-camera']);
  });

  test('blends from back to front, across batches and as the camera moves', async (stage) => {
    const glass = { ...unlit, alphaMode: 'blend', doubleSided: true };
    const square = quad();
    stage.add(square, glass, { at: [0, 0, 1], color: [1, 0, 0, 0.5] });
    stage.add(square, glass, { at: [0, 0, -1], color: [0, 0, 1, 0.5] });
    stage.add(square, { ...glass }, { color: [0, 1, 0, 0.5] });
    expectColor((await stage.shoot()).at(0.5, 0.5), [188, 137, 99]);
    stage.view([0, 0, -5]);
    expectColor((await stage.shoot()).at(0.5, 0.5), [99, 137, 188]);
  });

  test('switches between scenes', async (stage) => {
    const first = stage.scene;
    stage.add(box, unlit, { color: [1, 0, 0] });
    stage.render();
    stage.scene = new RenderScene();
    stage.add(box, unlit, { color: [0, 1, 0] });
    expectColor((await stage.shoot()).at(0.5, 0.5), [0, 255, 0]);
    stage.scene = first;
    expectColor((await stage.shoot()).at(0.5, 0.5), [255, 0, 0]);
  });

  test('builds no pipeline after preparing, even for what was out of view', async (stage) => {
    const cutOut = { ...matte, alphaMode: 'mask', baseColorMap: stripes([255, 0, 0]) };
    stage.add(box, cutOut, { at: [50, 0, 0], scale: -1 });
    stage.add(box, { ...matte, alphaMode: 'blend', doubleSided: true }, { at: [51, 0, 0] });
    expect(stage.renderer.needsPreparing(stage.scene)).to.equal(false);
    stage.light({ type: 'point', position: [50, 0, 2], range: 5, shadows: true });
    expect(stage.renderer.needsPreparing(stage.scene)).to.equal(true);
    stage.render();
    await stage.renderer.prepare(stage.scene, stage.output);
    const { pipelines } = context.device.counters;
    stage.view([50, 0, 5], [50, 0, 0]);
    expect((await stage.shoot()).at(0.5, 0.5)[0]).to.be.above(100);
    expect(context.device.counters.pipelines).to.equal(pipelines);
  });

  test('scales down a canvas and an image that are too large', async (stage) => {
    const limit = context.device.capabilities.maxTextureSize;
    stage.renderer.resize(limit * 2, 8);
    expect([stage.renderer.canvas.width, stage.renderer.canvas.height]).to.deep.equal([limit, 4]);
    stage.resize(96, 96);
    const wide = image(limit * 2, 2, (x) => (x < limit ? [255, 0, 0] : [0, 255, 0]));
    const bitmap = await createImageBitmap(
      new ImageData(new Uint8ClampedArray(wide.levels[0]), wide.width),
    );
    [wide, { ...wide, kind: 'bitmap', label: 'bitmap', bitmap }].forEach((each, i) => {
      stage.add(
        quad(),
        { ...unlit, baseColorMap: { image: each, sampler: {} } },
        { at: [0, 0.5 - i, 0] },
      );
    });
    const picture = await stage.shoot();
    for (const y of [0.25, 0.75]) {
      expectColor(picture.at(0.35, y), [255, 0, 0]);
      expectColor(picture.at(0.65, y), [0, 255, 0]);
    }
    expect(stage.warnings.splice(0)).to.deep.equal([
      'canvas-too-large',
      'texture-too-large',
      'texture-too-large',
    ]);
  });

  it('shares uploads between renderers, and frees them with their last user', async () => {
    const { counters } = context.device;
    const megabyte = 512 * 512 * 4;
    const material = {
      ...matte,
      baseColorMap: { image: image(512, 512, () => [9, 9, 9]), sampler: {} },
    };
    const stages = [await Stage.open(context.device), await Stage.open(context.device)];
    const ids = stages.map((stage) => stage.add(box, material));
    expect(uploadsOf(() => stages[0].render())).to.be.above(megabyte);
    expect(uploadsOf(() => stages[1].render())).to.be.below(megabyte / 10);

    const freed = stages.map((stage, i) => {
      const before = counters.liveBytes;
      stage.scene.remove(ids[i]);
      return before - stage.render().gpuBytes;
    });
    expect(freed[0]).to.be.below(megabyte / 10);
    expect(freed[1]).to.be.above(megabyte);

    stages[0].add(box, { ...material, transmission: { factor: 0.3 } });
    stages[0].light({ type: 'spot', shadows: true });
    stages[0].look({ sky: Array(6).fill(image(2, 2, () => [9, 9, 9])), background: null });
    await stages[0].shoot();
    for (const stage of stages) stage.close();
    expect(counters.liveBytes).to.equal(0);
  });
});
