import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { expectColor } from '../support/pixels.js';
import { image, level, matte, quad, sphere, stageTests } from './stage.js';

const grey = (linear) => Array(3).fill(level(linear));
/** Reflects nothing but diffuse light, so that expected values are simple. */
const chalk = { ...matte, specular: { factor: 0, color: [1, 1, 1] } };
const mirror = { ...matte, metalness: 1, roughness: 0 };

function hdrPanorama(colorAt) {
  const pixels = Float32Array.from(
    { length: 64 * 32 * 4 },
    (_, i) => colorAt((i >> 2) % 64, i >> 8)[i % 4] ?? 1,
  );
  return { kind: 'hdr', label: 'panorama', width: 64, height: 32, pixels };
}

onEachBackend((context) => {
  const test = stageTests(context);

  test('shows white under a directional light of intensity π, and adds up lights', async (stage) => {
    stage.add(quad(), matte);
    const sun = stage.light();
    expectColor((await stage.shoot()).at(0.5, 0.5), grey(1), 0);
    sun.color = [0.25, 0, 0];
    stage.light({ color: [0, 1, 0], direction: [0, -Math.sqrt(3), -1] });
    expectColor((await stage.shoot()).at(0.5, 0.5), [level(0.25), level(0.5), 0]);
  });

  test('has a sun until the scene has a light of its own', async (stage) => {
    stage.add(quad(), matte);
    expect((await stage.shoot()).at(0.5, 0.5)[0]).to.be.above(120);
    stage.light({ intensity: 0 });
    expectColor((await stage.shoot()).at(0.5, 0.5), grey(0), 0);
  });

  test('dims a point light with the square of distance, and ends it at its range', async (stage) => {
    stage.add(quad(), chalk, { scale: 2 });
    const lamp = stage.light({ type: 'point', position: [0, 0, 2] });
    expectColor((await stage.shoot()).at(0.5, 0.5), grey(0.25));
    Object.assign(lamp, { range: 0.6, intensity: 0.2 }).position[2] = 0.2;
    const picture = await stage.shoot();
    expect(picture.at(0.5, 0.5)[0]).to.be.above(240);
    expectColor(picture.at(0.8, 0.5), grey(0), 0);
  });

  test('fades a spot light between its two angles', async (stage) => {
    stage.add(quad(), chalk, { scale: 2 });
    stage.light({ type: 'spot', position: [0, 0, 1], innerAngle: 15, outerAngle: 35 });
    const picture = await stage.shoot();
    const atAngle = (degrees) => picture.at(0.5 + Math.tan((degrees * Math.PI) / 180) / 2, 0.5)[0];
    expect(atAngle(12)).to.be.closeTo(level(Math.cos(0.21) ** 3), 3);
    expect(atAngle(28)).to.be.within(100, 170);
    expect(atAngle(37)).to.equal(0);
  });

  test('gives each of 256 lights its own pool, and warns of more', async (stage) => {
    stage.resize(160, 160);
    stage.view([0, 0, 8]);
    stage.camera.fov = 90;
    stage.add(quad(), chalk, { scale: 16 });
    const colors = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ];
    const lamp = (position, color) =>
      stage.light({ type: 'point', position, range: 0.55, intensity: 1, color });
    lamp([100, 0, 0], colors[0]);
    for (let i = 0; i < 256; i++) lamp([(i % 16) - 7.5, 7.5 - (i >> 4), 0.25], colors[i % 3]);
    const picture = await stage.shoot();
    for (let i = 0; i < 256; i++) {
      expectColor(
        picture.at(((i % 16) + 0.5) / 16, ((i >> 4) + 0.5) / 16),
        colors[i % 3].map(level),
      );
    }
    lamp([0, 0, 1], colors[0]);
    stage.render();
    expect(stage.warnings.splice(0)).to.deep.equal(['too-many-lights']);
  });

  test('neither gains nor loses light in a uniform environment', async (stage) => {
    stage.light({ intensity: 0 });
    stage.look({ environment: hdrPanorama(() => [2, 2, 2]), environmentIntensity: 0.25 });
    const materials = [matte, mirror, { ...mirror, roughness: 0.5 }, { ...mirror, roughness: 1 }];
    materials.forEach((material, i) =>
      stage.add(sphere, material, { at: [(i % 2) - 0.5, (i >> 1) - 0.5, 0] }),
    );
    const picture = await stage.shoot();
    expect(picture.share((r) => r > 0)).to.be.above(0.7);
    expect(picture.share((r) => r > 0 && Math.abs(r - level(0.5)) > 3)).to.equal(0);
  });

  test('reflects a panorama sharply or blurred, by roughness', async (stage) => {
    stage.light({ intensity: 0 });
    stage.look({ environment: hdrPanorama((x, y) => (y < 16 ? [1, 0, 0] : [0, 0, 1])) });
    stage.add(sphere, mirror, { at: [-0.5, 0, 0] });
    stage.add(sphere, chalk, { at: [0.5, 0, 0] });
    const picture = await stage.shoot();
    expectColor(picture.at(0.25, 0.375), [255, 0, 0], 12);
    expectColor(picture.at(0.25, 0.625), [0, 0, 255], 12);
    // A normal 30° above the horizon gets three quarters of its light from the upper half.
    expectColor(picture.at(0.75, 0.375), [level(0.75), 0, level(0.25)], 8);
  });

  const sides = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
    [255, 255, 0],
    [0, 255, 255],
    [255, 0, 255],
  ];
  const skies = {
    'six faces': {
      sky: sides.map((rgb, i) => image(4 + i, 4 + i, () => rgb)),
      order: [1, 0, 2, 3, 4, 5],
    },
    'a panorama': {
      sky: image(64, 32, (x, y) => sides[y < 8 ? 2 : y >= 24 ? 3 : [1, 5, 0, 4, 1][(x + 8) >> 4]]),
      order: [0, 1, 2, 3, 4, 5],
    },
  };
  for (const [name, { sky, order }] of Object.entries(skies)) {
    test(`shows ${name} as the sky, and mirrors the same`, async (stage) => {
      stage.light({ intensity: 0 });
      stage.look({ sky, background: null, environment: 'sky' });
      stage.add(sphere, mirror);
      for (let side = 0; side < 6; side++) {
        const eye = [0, 0, 0].fill(side % 2 ? 3 : -3, side >> 1, (side >> 1) + 1);
        stage.view(eye, [0, 0, 0], { up: [0.1, 1, 0.1] });
        const picture = await stage.shoot();
        expectColor(picture.at(0.2, 0.5), sides[order[side]]);
        expectColor(picture.at(0.5, 0.5), sides[order[side ^ 1]], 40);
      }
    });
  }
});
