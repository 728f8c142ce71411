// Writes the API reference to docs/api/, and fails if an export or a member has no comment.
// Usage: npm run api [-- --check], which writes nothing
import { Application, Converter } from 'typedoc';
import {
  addDeclaredHelp,
  dropInlineParts,
  dropRepeatedMembers,
  nameEntries,
} from './lib/api-reflections.js';
import { entries } from './lib/layout.js';
import { fail, root } from './lib/setup.js';

process.chdir(root);
const entryPoints = [...Object.values(entries), 'src/globals.d.ts'];
const app = await Application.bootstrapWithPlugins({ entryPoints });
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  nameEntries(project);
  dropRepeatedMembers(project);
  addDeclaredHelp(project);
});

const project = await app.convert();
if (!project) fail('TypeDoc could not read the source.');
if (!process.argv.includes('--check')) await app.generateOutputs(project);
dropInlineParts(project);
app.validate(project);
if (app.logger.hasErrors() || app.logger.hasWarnings()) fail('The API reference has gaps.');
