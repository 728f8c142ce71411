import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { box, matte, quad, sphere, stageTests, stripes } from './stage.js';

const dark = (r) => r < 10;
/** Falls at 45° towards +X, so a caster at height 1 throws its shadow 1 m to the right. */
const slanted = { direction: [1, 0, -1], shadows: true };

function wall(stage, size = 4) {
  stage.add(quad(), matte, { scale: size });
}

onEachBackend(
  (context) => {
    const test = stageTests(context);

    test('casts a soft shadow that follows its caster, and only if asked to', async (stage) => {
      wall(stage, 10);
      const caster = stage.add(quad(), matte, { at: [-1.5, 0, 2], scale: 0.5 });
      const sun = stage.light(slanted);
      const picture = await stage.shoot();
      expect(picture.at(0.75, 0.5)[0]).to.equal(0);
      expect(picture.share((r) => r < 160)).to.be.closeTo(1 / 16, 0.005);
      expect(picture.share((r) => r > 20 && r < 200)).to.be.above(0.005);
      stage.move(caster, { at: [-2.5, 0.5, 2], scale: 0.5 });
      expect((await stage.shoot()).at(0.25, 0.25)[0]).to.equal(0);
      sun.shadows = false;
      expect((await stage.shoot()).share(dark)).to.equal(0);
    });

    test('has no acne at any angle', async (stage) => {
      stage.add(box, matte, { at: [0, -0.5, 0], scale: [400, 1, 400] });
      stage.view([0, 2, 5]);
      const lights = [0.1, 0.5, 1, 10].map((drop) => ({
        direction: [1, -drop, 0.4],
        intensity: 2 / Math.min(drop, 1),
      }));
      lights.push({ type: 'point', position: [0, 0.5, 0], intensity: 30 });
      for (const fields of lights) {
        const light = stage.light(fields);
        const unshadowed = await stage.shoot();
        light.shadows = true;
        expect(
          (await stage.shoot()).differenceFrom(unshadowed, 3),
          JSON.stringify(fields),
        ).to.equal(0);
        stage.scene.lights.clear();
      }
    });

    test('begins a shadow where its caster touches the ground', async (stage) => {
      wall(stage, 20);
      stage.add(box, matte, { at: [-0.5, 0, 0.5] });
      stage.light(slanted);
      expect((await stage.shoot()).at(0.511, 0.5)[0]).to.equal(0);
    });

    test('keeps shadows near and far, and still while the camera moves', async (stage) => {
      stage.resize(192, 96);
      stage.add(box, matte, { at: [0, -0.5, 0], scale: [400, 1, 400] });
      for (const size of [0.5, 4, 12])
        stage.add(box, matte, { at: [0, 30, -size * 5], scale: [size, 0.1, size * 4] });
      stage.light({ direction: [0, -1, 0], shadows: true });
      stage.view([0, 2, 4], [0, 2, 0]);
      const picture = await stage.shoot();
      for (const distance of [6.5, 24, 64]) {
        expect(picture.at(0.5, 0.5 + 1 / distance / Math.tan((25 * Math.PI) / 180))[0]).to.equal(0);
      }
      expect(picture.at(0.9, 0.55)[0]).to.be.above(240);

      // Moving along its own axis, an orthographic camera sees the same picture from a new place.
      stage.view([3, 10, 0], [0, 0, -2.5], { height: 3 });
      const before = await stage.shoot();
      stage.view([3.033, 10.11, 0.0275], [0, 0, -2.5], { height: 3 });
      expect(before.share(dark)).to.be.above(0.02);
      expect((await stage.shoot()).differenceFrom(before, 2)).to.equal(0);
    });

    test('lets light through the holes of a masked caster', async (stage) => {
      wall(stage, 10);
      const baseColorMap = stripes([0, 0, 0, 0], [0, 0, 0, 255]);
      stage.add(quad(), { ...matte, alphaMode: 'mask', baseColorMap }, { at: [-2, 0, 2] });
      stage.light(slanted);
      const picture = await stage.shoot();
      expect([picture.at(0.4, 0.5)[0], picture.at(0.6, 0.5)[0]].map(dark)).to.deep.equal([
        false,
        true,
      ]);
    });

    test('gives four spot lights a shadow each', async (stage) => {
      wall(stage);
      const centres = [
        [-0.5, -0.5],
        [0.5, -0.5],
        [-0.5, 0.5],
        [0.5, 0.5],
      ];
      const shadows = centres.map(([x, y], i) => [
        x + 0.1 * Math.cos(i * 1.5),
        y + 0.1 * Math.sin(i * 1.5),
      ]);
      centres.forEach(([x, y], i) => {
        stage.light({
          type: 'spot',
          position: [x, y, 10],
          intensity: 300,
          innerAngle: 2.4,
          outerAngle: 2.8,
          shadows: true,
        });
        // Behind the camera, so only its shadow is seen.
        stage.add(sphere, matte, {
          at: [x + (shadows[i][0] - x) * 0.4, y + (shadows[i][1] - y) * 0.4, 6],
          scale: 0.06,
        });
      });
      const picture = await stage.shoot();
      const at = (x, y) => picture.at((x + 1) / 2, (1 - y) / 2)[0];
      centres.forEach(([x, y], i) => {
        expect(at(...shadows[i])).to.equal(0);
        expect(at(2 * x - shadows[i][0], 2 * y - shadows[i][1])).to.be.above(200);
      });
    });

    test('casts shadows all around a point light', async (stage) => {
      stage.light({ type: 'point', intensity: 30, shadows: true });
      const axes = [0, 1, 2, 3, 4, 5].map((side) =>
        [0, 0, 0].fill(side % 2 ? -1 : 1, side >> 1, (side >> 1) + 1),
      );
      stage.add(box, { ...matte, doubleSided: true }, { scale: 6 });
      for (const axis of axes) stage.add(sphere, matte, { at: axis, scale: 0.3 });
      for (const axis of axes) {
        stage.view(
          axis.map((value) => value * 2),
          axis.map((value) => value * 3),
          { height: 2, up: [0.1, 1, 0.1] },
        );
        // A ball of radius 0.15 at 1 m throws a disc of radius 0.455 at 3 m.
        expect(
          (await stage.shoot()).share((r) => r < 180),
          `${axis}`,
        ).to.be.closeTo(0.163, 0.02);
      }
    });

    test('draws a map again only when a caster in it changes', async (stage) => {
      wall(stage);
      const caster = stage.add(box, matte);
      stage.add(box, { ...matte, roughness: 0.5 }, { at: [0.5, 0, 0] });
      stage.light(slanted);
      const first = stage.render().drawCalls;
      // Both boxes are one draw in the map, and the wall another.
      expect(stage.render().drawCalls).to.equal(first - 2);
      stage.scene.setColor(caster, 1, 0, 0, 1);
      expect(stage.render().drawCalls).to.equal(first - 2);
      stage.move(caster, { at: [0, 0.1, 0] });
      expect(stage.render().drawCalls).to.equal(first);
    });
  },
  { compatibility: true },
);
