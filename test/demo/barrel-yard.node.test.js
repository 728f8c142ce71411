import { launchChromium } from '../../scripts/lib/browser.js';
import { playBarrelYard } from './play-barrel-yard.js';

playBarrelYard('in Chromium', { launch: launchChromium, backend: 'webgpu' });

playBarrelYard('in Chromium without WebGPU', {
  launch: () => launchChromium({ webgpu: false }),
  backend: 'webgl2',
  alsoWithoutScript: true,
});
