// Records a release's surface, which later builds must keep. It needs a build with types.
// Usage: node test/surface/record.js [FOLDER], where the folder has package.json and dist/
import { resolve } from 'node:path';
import { root } from '../../scripts/lib/setup.js';
import { packageIn } from './built-package.js';
import { lostFacts } from './facts.js';
import { readSurface } from './read/surface.js';
import { readRecord, writeRecord } from './release.js';
import { lostTypes } from './types/check.js';
import { describeTypes } from './types/describe.js';

const built = packageIn(resolve(process.argv[2] ?? root));
const released = readRecord('surface');
const surface = await readSurface(built, released);

const lost = [...lostFacts(released, surface), ...lostTypes(readRecord('types'), built)];
for (const line of lost) console.log(`No longer held: ${line}`);

writeRecord('surface', surface);
writeRecord('types', describeTypes(built));
console.log('Wrote test/surface/fixtures/.');
