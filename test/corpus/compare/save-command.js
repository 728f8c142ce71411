import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

/** Lets a test write base64 bytes to the system's temporary folder, and tells it the path. */
export function saveCommand() {
  return {
    name: 'save',
    async executeCommand({ command, payload }) {
      if (command !== 'save') return undefined;
      const path = join(tmpdir(), basename(payload.name));
      await writeFile(path, payload.base64, 'base64');
      return path;
    },
  };
}
