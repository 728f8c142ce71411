import { launchFirefox } from '../../scripts/lib/browser.js';
import { playBarrelYard } from '../demo/play-barrel-yard.js';

playBarrelYard('in Firefox', { launch: launchFirefox, backend: 'webgl2' });
