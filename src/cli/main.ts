// The `game-elements` command. It is built into dist/cli/.
import { fileURLToPath } from 'node:url';
import { runCommand } from './commands.ts';
import { Refusal } from './refusal.ts';

const engine = fileURLToPath(new URL('..', import.meta.url));

try {
  process.exitCode = await runCommand(process.argv.slice(2), engine);
} catch (error) {
  // The system's errors, such as a folder that may not be written, name their cause too.
  if (!(error instanceof Refusal || (error instanceof Error && 'syscall' in error))) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
