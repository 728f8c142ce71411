// Ships Rapier's wasm as a file, which is smaller than its base64 copy and compiles as it streams.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const EMBEDDED_WASM = /module_or_path:\w+\.toByteArray\("AGFzbQ[^"]*"\)\.buffer/;

/** Runs in the browser. Streaming needs the right type, which not every host sends. */
async function fetchWasm(url) {
  if (url.includes('/.vite/deps/')) {
    throw new Error(
      "Vite has moved it away from its wasm. Set optimizeDeps: { exclude: ['game-elements'] }.",
    );
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
  if (response.headers.get('Content-Type') === 'application/wasm') return response;
  return new Response(response.body, { headers: { 'Content-Type': 'application/wasm' } });
}

export function rapierPlugin() {
  return {
    name: 'rapier',
    load(id) {
      if (!/rapier3d-compat[\\/]dist[\\/]rapier\.mjs$/.test(id)) return null;
      const code = readFileSync(id, 'utf8');
      if (!EMBEDDED_WASM.test(code)) this.error('Rapier no longer embeds its wasm as expected.');
      const source = readFileSync(join(dirname(id), 'rapier_wasm3d_bg.wasm'));
      const file = this.emitFile({ type: 'asset', name: 'rapier.wasm', source });
      const fetched = `module_or_path:fetchWasm(import.meta.ROLLUP_FILE_URL_${file})`;
      return `${code.replace(EMBEDDED_WASM, () => fetched)}\n${fetchWasm}`;
    },
  };
}
