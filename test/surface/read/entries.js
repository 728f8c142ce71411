// The package's entries, and what each exports when it is imported.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';

/** Runs in the page. A namespace, such as `field`, counts with its members. */
async function describeModule(url) {
  const kindOf = (value) => (typeof value === 'function' ? 'function' : 'value');
  const isNamespace = (value) =>
    Object(value) === value && Object.values(value).every((each) => typeof each === 'function');
  return Object.entries(await import(url)).flatMap(([name, value]) => [
    `export ${name} ${kindOf(value)}`,
    ...(kindOf(value) === 'value' && isNamespace(value) ? Object.keys(value) : []).map(
      (member) => `export ${name}.${member} function`,
    ),
  ]);
}

export async function readEntries(page, { manifest, fileAt }) {
  const surface = {};
  for (const [entry, target] of Object.entries(manifest.exports)) {
    const path = target.default ?? target;
    if (!existsSync(fileAt(path))) continue;
    // A page with no bundler names the file itself.
    const file = posix.normalize(path);
    const exported = file.endsWith('.js') ? await page.evaluate(describeModule, `/${file}`) : [];
    surface[posix.join(manifest.name, entry)] = [`entry ${file}`, ...exported];
  }
  return surface;
}
