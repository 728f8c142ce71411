// Installs what is missing, builds, and serves the gallery on loopback.
// Usage: npm start, or PORT=3000 npm start
import { ensurePackages, fail, run } from './lib/setup.js';

const DEFAULT_PORT = 8080;

const chosen = process.env.PORT;
if (chosen && !(/^\d+$/.test(chosen) && Number(chosen) < 65536)) {
  fail(`PORT must be a number from 0 to 65535, not "${chosen}".`);
}

ensurePackages();
console.log('Building…');
if (!run(process.execPath, ['scripts/build.js', '--no-types'])) process.exit(1);

const { galleryFolders, serve } = await import('./lib/server.js');
const { url } = await serve(galleryFolders, { port: Number(chosen || DEFAULT_PORT) }).catch(
  (error) =>
    chosen ? fail(`Could not listen on port ${chosen}: ${error.message}`) : serve(galleryFolders),
);
console.log(`The gallery is at ${url}/demo/`);
