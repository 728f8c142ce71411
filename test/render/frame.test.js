import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { expectColor } from '../support/pixels.js';
import { box, image, level, matte, quad, sphere, stageTests, stripes, unlit } from './stage.js';

const toneMappings = ['none', 'neutral', 'aces'];

onEachBackend(
  (context) => {
    const test = stageTests(context);

    test('puts +X right, +Y up, and near things in front', async (stage) => {
      stage.add(box, unlit, { at: [0.5, 0.5, 0], scale: 0.5, color: [1, 0, 0] });
      stage.add(box, unlit, { at: [0.5, 0.5, -3], color: [0, 1, 0] });
      const picture = await stage.shoot();
      expectColor(picture.at(0.75, 0.25), [255, 0, 0]);
      expectColor(picture.at(0.55, 0.45), [0, 255, 0]);
      expectColor(picture.at(0.25, 0.75), [0, 0, 0]);
    });

    test('takes the field of view as vertical', async (stage) => {
      stage.resize(128, 64);
      stage.view([0, 0, 1]);
      stage.camera.fov = 90;
      stage.add(quad(), unlit);
      expect((await stage.shoot()).share((r) => r > 128)).to.be.closeTo(1 / 8, 0.005);
    });

    test('shows the background and full fog exactly, whatever the tone mapping', async (stage) => {
      stage.look({ background: [1, 0.2, 0, 1], fog: { color: [0, 0.5, 1], near: 1, far: 4 } });
      stage.add(quad(), unlit);
      for (const toneMapping of toneMappings) {
        Object.assign(stage.output, { toneMapping, exposure: 3 });
        const picture = await stage.shoot();
        expectColor(picture.at(0.1, 0.1), [255, level(0.2), 0], 1);
        expectColor(picture.at(0.5, 0.5), [0, level(0.5), 255], 1);
      }
    });

    test('thickens fog from near to far, and blends the horizon into it', async (stage) => {
      stage.look({ background: null, fog: { color: [1, 0, 0], near: 3, far: 7 } });
      stage.view([0, 0, 5]);
      stage.add(quad(), unlit, { color: [0, 1, 0] });
      const picture = await stage.shoot();
      expectColor(picture.at(0.5, 0.5), [level(0.5), level(0.5), 0]);
      expectColor(picture.at(0.1, 0.5), [255, 0, 0], 1);
      expect(picture.at(0.1, 0)[2]).to.be.above(200);
    });

    test('exposes and tone-maps', async (stage) => {
      stage.add(quad(), unlit, { color: [0.5, 0.5, 0.5] });
      // What the published curves give for 1.
      const shown = { none: 1, neutral: 0.869, aces: 0.763 };
      for (const toneMapping of toneMappings) {
        Object.assign(stage.output, { toneMapping, exposure: 2 });
        expectColor(
          (await stage.shoot()).at(0.5, 0.5),
          Array(3).fill(level(shown[toneMapping])),
          1,
        );
      }
    });

    test('shows the page through a transparent background, and through glass', async (stage) => {
      stage.renderer.canvas.style.background = '#00f';
      stage.look({ background: [0, 0, 0, 0] });
      stage.add(quad(), unlit, { at: [-0.5, 0.5, 0], color: [1, 0, 0] });
      stage.add(
        quad(),
        { ...unlit, alphaMode: 'blend' },
        { at: [0.5, 0.5, 0], color: [1, 0, 0, 0.5] },
      );
      stage.add(
        quad(),
        { ...matte, roughness: 0, transmission: { factor: 1 } },
        { at: [0.5, -0.5, 0] },
      );
      const picture = await stage.shoot();
      expectColor(picture.at(0.25, 0.25), [255, 0, 0]);
      expectColor(picture.at(0.75, 0.25), [128, 0, 128]);
      expectColor(picture.at(0.25, 0.75), [0, 0, 255]);
      expect(picture.at(0.75, 0.75)[2]).to.be.above(200);
    });

    test('smooths edges only when asked to', async (stage) => {
      stage.add(quad(), unlit, { turn: [0, 0, 20] });
      const between = (r) => r > 10 && r < 245;
      expect((await stage.shoot()).share(between)).to.equal(0);
      stage.output.antialias = true;
      expect((await stage.shoot()).share(between)).to.be.within(0.01, 0.06);
    });

    test('draws a sky that lights metal, with a sun where the first light comes from', async (stage) => {
      stage.look({ background: null, environment: 'sky' });
      stage.view([0, 0, 5]);
      stage.light({ direction: [-0.25, -0.25, 1] });
      stage.add(sphere, { ...matte, metalness: 1, roughness: 0.2 });
      const picture = await stage.shoot();
      const [r, , b] = picture.at(0.05, 0.05);
      expect(b).to.be.above(r + 30);
      expectColor(picture.at(0.768, 0.232), [255, 255, 255]);
      expect(picture.share((...rgb) => Math.max(...rgb) < 90)).to.equal(0);
    });

    test('fits its largest shader into the limits of the device', async (stage) => {
      const map = stripes([255, 0, 0]);
      const material = {
        ...matte,
        baseColorMap: map,
        clearcoat: { factor: 1, roughness: 1, map },
        transmission: { factor: 0.1, map },
      };
      const positions = Float32Array.from({ length: 12 }, (_, i) => (i % 3 ? 0 : 0.5));
      const pose = stage.scene.addPose(0, 1);
      pose.weights[0] = 1;
      stage.scene.updatePose(pose);
      stage.scene.setPose(stage.add(quad({ morphTargets: [{ positions }] }), material), pose);
      stage.light({ type: 'spot', position: [0.5, 0, 1], shadows: true });
      stage.look({
        background: null,
        environment: 'sky',
        sky: Array(6).fill(image(2, 2, () => [0, 0, 99])),
      });
      const picture = await stage.shoot();
      expectColor(picture.at(0.4, 0.5), [0, 0, 99]);
      expect(picture.at(0.75, 0.5)[0]).to.be.above(220);
    });
  },
  { compatibility: true },
);
