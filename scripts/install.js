// Installs whatever the checks need and the machine lacks.
import { ensureChromium, ensureFirefox, ensurePackages } from './lib/setup.js';

ensurePackages();
ensureChromium();
ensureFirefox();
