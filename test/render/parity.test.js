import { expect } from 'chai';
import { acquireDevice } from '../../src/gpu/acquire.ts';
import { showcases } from './showcases.js';
import { Stage } from './stage.js';

describe('the two back ends', () => {
  for (const [name, fill] of Object.entries(showcases)) {
    it(`draw one "${name}" scene alike: 99.5% of pixels within 4 levels`, async () => {
      const pictures = [];
      let scene;
      for (const backend of ['webgpu', 'webgl2']) {
        const { device, release } = await acquireDevice(backend);
        const stage = await Stage.open(device, 240, 136);
        fill(stage);
        // The second device gets the scene that the first has drawn, as after a device loss.
        stage.scene = scene ??= stage.scene;
        pictures.push(await stage.shoot());
        stage.close();
        release();
      }
      expect(pictures[0].share((r, g, b) => r + g + b > 60)).to.be.above(0.15);
      expect(pictures[0].differenceFrom(pictures[1], 4)).to.be.below(0.005);
    });
  }
});
