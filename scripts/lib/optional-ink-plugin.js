// `check` compiles stories with the dialog feature's compiler. A build without that feature plays no
// stories, so its `check` passes over them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './setup.js';

const COMPILER = 'features/dialog/story/compile.ts';
const STAND_IN = '\0no-ink-compiler';

export function optionalInkPlugin() {
  const isAbsent = !existsSync(join(root, 'src', COMPILER));
  return {
    name: 'optional-ink',
    resolveId: (source) => (isAbsent && source.endsWith(COMPILER) ? STAND_IN : null),
    load: (id) =>
      id === STAND_IN ? 'export const compileInk = async () => ({ problems: [] });' : null,
  };
}
