import {
  type DataTag,
  didYouMean,
  type Field,
  field,
  Rejection,
  type StoredOf,
} from '../../core.ts';
import { PAD_BUTTONS, PAD_DIRECTIONS } from './bindings.ts';
import { Input } from './components.ts';

const NAMED_KEYS = `none Space Enter Backspace Delete Insert Home End PageUp PageDown CapsLock
  ArrowUp ArrowDown ArrowLeft ArrowRight ShiftLeft ShiftRight ControlLeft ControlRight AltLeft
  AltRight Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period
  Slash`.split(/\s+/);
const KEY_FAMILIES = /^(Key[A-Z]|Digit\d|F\d\d?|Mouse[0-4]|Numpad\w+|Intl\w+)$/;

const key: Field<string, string> = {
  ...field.text(),
  accepts: 'the code of a key, such as KeyJ or Space, or Mouse0 to Mouse4',
  parse(input) {
    const code = String(input);
    if (KEY_FAMILIES.test(code) || NAMED_KEYS.includes(code)) return code;
    const last = code.slice(-1).toUpperCase();
    const spelled = `Did you mean "${/\d/.test(last) ? 'Digit' : 'Key'}${last}"?`;
    return new Rejection(/^(key)?[a-z\d]$/i.test(code) ? spelled : didYouMean(code, NAMED_KEYS));
  },
};

const fields = {
  name: field.text({ help: 'A built-in action to rebind, such as `jump`, or a new one.' }),
  keys: field.optional(field.list(key, { help: 'Keys and pointer buttons, or `none`.' }), 'auto'),
  gamepad: field.optional(
    field.list(field.choice([...PAD_BUTTONS, ...PAD_DIRECTIONS, 'none']), {
      help: 'Buttons and stick directions of a gamepad, or `none`.',
    }),
    'auto',
  ),
  touch: field.optional(
    field.text({ help: 'The label of its button on a touch screen, or `none`.' }),
    'auto',
  ),
};

const withoutNone = (names: readonly string[] | null | undefined): string[] | undefined =>
  names?.filter((name) => name !== 'none');

export const actionTag: DataTag<typeof fields> = {
  help: 'Adds an action to the game, or rebinds one. What it leaves out stays as by default.',
  fields,
  handle(game) {
    const { actions } = game.resources.get(Input);
    const declared = new Map<object, StoredOf<typeof fields>>();
    /** Of several tags for one action, the latest counts. */
    const rebind = (name: string | undefined): void => {
      if (!name) return;
      const tag = [...declared.values()].filter((other) => other.name === name).at(-1);
      actions.bind(name, {
        keys: withoutNone(tag?.keys),
        gamepad: withoutNone(tag?.gamepad),
        touch: tag?.touch === 'none' ? '' : (tag?.touch ?? undefined),
      });
    };
    return {
      update(link) {
        const before = declared.get(link);
        const tag = link.read();
        declared.set(link, tag);
        if (!tag.name) {
          const message = '<game-action> needs a name, such as name="jump".';
          link.warn({ code: 'invalid-value', message });
        }
        rebind(before?.name);
        rebind(tag.name);
      },
      remove(link) {
        const before = declared.get(link);
        declared.delete(link);
        rebind(before?.name);
      },
    };
  },
};
