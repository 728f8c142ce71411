// A stand-in for a static host, so that a test decides what each URL gives, and when.
import { GltfBuilder } from './gltf.js';

const realFetch = window.fetch;
let folders = 0;

afterEach(() => void (window.fetch = realFetch));

/**
 * Serves `files` from a new folder until the test ends. A file is text, bytes, or a function of the
 * request's options that gives those or a `Response`. `requests` lists the paths asked for.
 */
export function serve(files) {
  const folder = new URL(`/served/${++folders}/`, location.href).href;
  const requests = [];
  const outer = window.fetch;
  window.fetch = async (url, options) => {
    if (!String(url).startsWith(folder)) return outer(url, options);
    const path = decodeURI(String(url).slice(folder.length));
    requests.push(path);
    const file = typeof files[path] === 'function' ? await files[path](options) : files[path];
    if (file instanceof Response) return file;
    return new Response(file ?? 'Not found', { status: file === undefined ? 404 : 200 });
  };
  return { folder, requests, files };
}

/** A file for `serve` that arrives only after `release()`. `asked` resolves with its signal. */
export function heldBack(content) {
  const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const file = ({ signal }) => {
    asked.resolve(signal);
    signal.addEventListener('abort', () => released.reject(signal.reason));
    return released.promise;
  };
  return Object.assign(file, { asked: asked.promise, release: () => released.resolve(content) });
}

/** A PNG of rows of CSS colours. */
export async function imageOf(...rows) {
  const canvas = new OffscreenCanvas(rows[0].length, rows.length);
  const context = canvas.getContext('2d');
  rows.forEach((row, y) =>
    row.forEach((color, x) => {
      context.fillStyle = color;
      context.fillRect(x, y, 1, 1);
    }),
  );
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** Collects the events of these types that reach `target`, as `[type, detail]`. */
export function listen(target, ...types) {
  const heard = [];
  for (const type of types) {
    target.addEventListener(`game-${type}`, (event) => heard.push([type, event.detail]));
  }
  return heard;
}

export function triangleModel() {
  const model = new GltfBuilder();
  model.meshNode();
  return model.glb();
}
