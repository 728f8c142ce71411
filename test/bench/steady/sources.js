// Says whose each allocation in a sampled heap profile is.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { outDir } from '../../../scripts/lib/layout.js';
import { BROWSER_FRAME } from './in-page.js';

export const [BROWSER, RAPIER] = ['the browser', 'Rapier'];

const maps = new Map();

function originalOf({ url, lineNumber, columnNumber }) {
  const file = join(outDir, `${url.split('/dist/')[1]}.map`);
  if (!maps.has(file)) maps.set(file, new SourceMap(JSON.parse(readFileSync(file, 'utf8'))));
  const { originalSource = '', originalLine } = maps.get(file).findEntry(lineNumber, columnNumber);
  return `${originalSource.replace(/^.*?(src|components|node_modules)\//, '$1/')}:${originalLine + 1}`;
}

/** Demos' scripts count as ours, and so do the libraries that we bundle, other than Rapier. */
function sourceOf(frame) {
  if (frame.functionName === BROWSER_FRAME) return BROWSER;
  // Only Rapier has a FinalizationRegistry, but V8 inlines its callers into ours.
  if (frame.functionName === 'register' && !frame.url) return RAPIER;
  const [, demoFile] = frame.url.split('/demo/');
  if (demoFile) return `demo/${demoFile}:${frame.lineNumber + 1}`;
  if (!frame.url.includes('/dist/')) return undefined;
  const source = frame.url.endsWith('.wasm') ? frame.url : originalOf(frame);
  return source.includes('rapier') ? RAPIER : source;
}

/** Bytes by source. What a built-in function allocates goes to its caller. */
export function tally({ callFrame, selfSize, children }, bytes = new Map(), caller = undefined) {
  const source = sourceOf(callFrame) ?? caller;
  if (source && selfSize) bytes.set(source, (bytes.get(source) ?? 0) + selfSize);
  for (const child of children) tally(child, bytes, source);
  return bytes;
}
