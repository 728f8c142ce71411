import type { DataTag } from '../../runtime/feature.ts';
import { Vars } from '../../runtime/game-scope.ts';
import { tidy } from '../../schema/text.ts';
import { text } from '../../schema/types/scalar.ts';
import { valueOfText, writeVariable } from './variables.ts';

const fields = {
  name: text({ help: 'Its name in `world.vars` and in rules.' }),
  value: text({ default: '0', help: 'Its first value: a number, `true`, `false` or text.' }),
};

export const varTag: DataTag<typeof fields> = {
  help: 'Declares a variable. It outlives scene switches, and is part of a save.',
  icon: 'M4 2.5c-2.5 3-2.5 8 0 11M12 2.5c2.5 3 2.5 8 0 11M6 5.5l4 5M10 5.5l-4 5',
  fields,
  handle(game) {
    const vars = game.resources.get(Vars);
    const declared = new WeakMap<object, string>();
    return {
      update(tag) {
        const { name, value } = tag.read();
        // Meeting the tag again, in a scene that has begun anew, must not reset the variable.
        const isEdited = declared.has(tag) && declared.get(tag) !== value;
        declared.set(tag, value);
        if (!tidy(name)) {
          tag.warn({ code: 'invalid-value', message: '<game-var> needs a name.' });
        } else if (isEdited || !Object.hasOwn(vars, tidy(name))) {
          writeVariable(vars, tidy(name), valueOfText(value));
        }
      },
      remove: (tag) => void declared.delete(tag),
    };
  },
};
