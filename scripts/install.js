// Installs whatever the checks need and the machine lacks.
// Usage: node scripts/install.js [packages | firefox | programs]
import { ensureChromium, ensureFirefox, ensureIntegrations, ensurePackages } from './lib/setup.js';

const steps = {
  packages: [ensurePackages],
  firefox: [ensureFirefox],
  programs: [ensureChromium, ensureFirefox, ensureIntegrations],
};

for (const step of steps[process.argv[2]] ?? [...steps.packages, ...steps.programs]) step();
