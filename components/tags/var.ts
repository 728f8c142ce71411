import { tidy } from '../../src/schema/text.ts';
import { text } from '../../src/schema/types/scalar.ts';
import { valueOfText, writeVariable } from '../rules/values.ts';
import type { PlainTag } from './plain-tag.ts';

const fields = {
  name: text({ help: 'Its name in `world.vars` and in rules.' }),
  value: text({ default: '0', help: 'Its first value: a number, `true`, `false` or text.' }),
};

export const varTag: PlainTag<typeof fields> = {
  name: 'game-var',
  help: 'Declares a variable. It outlives scene switches, and is part of a save.',
  fields,
  handle({ game, reporter }) {
    const { vars } = game.context;
    const declared = new WeakMap<object, string>();
    return {
      update(link) {
        const { name, value } = link.read(reporter);
        // Meeting the tag again, in a scene that has begun anew, must not reset the variable.
        const isEdited = declared.has(link) && declared.get(link) !== value;
        declared.set(link, value);
        if (!tidy(name)) {
          reporter.report(
            'warning',
            { code: 'invalid-value', message: '<game-var> needs a name.' },
            link.element,
          );
        } else if (isEdited || !Object.hasOwn(vars, tidy(name))) {
          writeVariable(vars, tidy(name), valueOfText(value));
        }
      },
      remove: (link) => void declared.delete(link),
    };
  },
};
