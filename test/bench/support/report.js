import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/setup.js';

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function versionOf(name) {
  return JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'))).version;
}

/** Prints objects as a Markdown table, with their keys as headings. */
export function printTable(rows) {
  const headings = Object.keys(rows[0]);
  for (const cells of [headings, headings.map(() => '---'), ...rows.map(Object.values)]) {
    console.log(`| ${cells.join(' | ')} |`);
  }
  console.log();
}
