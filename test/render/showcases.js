// Scenes that use many features at once.
import { box, image, matte, sphere } from './stage.js';

const checks = image(16, 16, (x, y) => (x < 8 === y < 8 ? [190, 185, 170] : [150, 150, 140]));

function yard(stage) {
  const tiles = {
    image: checks,
    sampler: { wrapU: 'repeat', wrapV: 'repeat' },
    transform: [15, 0, 0, 0, 15, 0],
  };
  stage.add(box, { ...matte, baseColorMap: tiles }, { at: [0, -0.5, 0], scale: [30, 1, 30] });
  for (let i = 0; i < 5; i++) {
    const roughness = i / 4;
    const x = i * 1.3 - 2.6;
    stage.add(
      sphere,
      { ...matte, metalness: 1, roughness },
      { at: [x, 0.5, 0], color: [1, 0.77, 0.34] },
    );
    stage.add(sphere, { ...matte, roughness }, { at: [x, 0.5, 1.8], color: [0.7, 0.05, 0.04] });
    stage.add(box, matte, {
      at: [x * 1.6, 1, -2 - i * 2],
      turn: [0, i * 20, 0],
      scale: [1, 2, 1],
      color: [0.7, 0.7, 0.7],
    });
  }
  stage.view([2, 2.4, 6.5], [0, 0.7, 0]);
  Object.assign(stage.output, { toneMapping: 'neutral', antialias: true });
}

export const showcases = {
  daylight(stage) {
    yard(stage);
    stage.add(box, { ...matte, alphaMode: 'blend' }, { at: [3, 0.5, 3], color: [0, 0.4, 1, 0.4] });
    stage.look({ background: null, environment: 'sky' });
  },

  lamps(stage) {
    yard(stage);
    stage.look({ ambient: [0.02, 0.02, 0.03], fog: { color: [0, 0, 0], near: 8, far: 25 } });
    stage.light({
      type: 'point',
      position: [0.6, 1.6, 0.9],
      intensity: 8,
      color: [1, 0.8, 0.5],
      shadows: true,
    });
    stage.light({
      type: 'spot',
      position: [-5, 4, 1],
      direction: [0.5, -0.7, -0.5],
      intensity: 90,
      innerAngle: 20,
      outerAngle: 30,
      color: [0.4, 0.6, 1],
      shadows: true,
    });
  },

  layers(stage) {
    yard(stage);
    const sunset = image(64, 32, (x, y) =>
      y > 16
        ? [90, 80, 70]
        : x % 16 < 3 && y > 6
          ? [255, 240, 220]
          : [110 + y * 8, 140, 220 - y * 6],
    );
    stage.look({ background: null, environment: 'sky', sky: sunset });
    const layered = [
      { baseColor: [0, 0.05, 0.4, 1], clearcoat: { factor: 1, roughness: 0.05 } },
      { roughness: 0, transmission: { factor: 1, thickness: 0.6 } },
      { baseColor: [0.1, 0, 0.1, 1], sheen: { color: [1, 0.6, 1], roughness: 0.5 } },
      { roughness: 0.4, transmission: { factor: 1 } },
    ];
    layered.forEach((fields, i) =>
      stage.add(sphere, { ...matte, ...fields }, { at: [i * 1.1 - 0.7, 1.1, 3.3] }),
    );
  },
};
