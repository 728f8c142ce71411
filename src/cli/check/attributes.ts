import { isHarmless } from '../../game/markup/safe-markup.ts';
import { describeRejection, readField, Rejection } from '../../schema/field.ts';
import { isGlobalAttribute } from '../../schema/registry.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { tidy } from '../../schema/text.ts';
import { UNREAD_FIELD } from './declarations.ts';
import type { Game } from './game.ts';
import { type Attribute, attributeOf, isPlaceholder, type Tag, valueOf } from './tags.ts';
import {
  attributeNames,
  eventNames,
  holderOfItem,
  isEntityTag,
  isExtensible,
  isUnread,
  listOfItem,
  slotOf,
} from './vocabulary.ts';

/** Event handlers, and the syntax of frameworks: `:position`, `v-if`, `key`. */
const FOREIGN = /[^a-z\d-]|^(v|x|hx|ng)-|^(on[a-z-]{3,}|key|ref)$/;

/** The strings of one attribute's value that point at something. */
export interface Pointers {
  readonly urls: readonly string[];
  readonly references: readonly string[];
  readonly assetType?: string;
}

function checkUnknown(tag: Tag, attribute: Attribute, { scripts, findings }: Game): void {
  const { name } = attribute;
  if (isGlobalAttribute(name) || FOREIGN.test(name) || isUnread(tag, name, scripts)) return;
  // Its `of` is then what is wrong, or names a list that could not be read.
  if (tag.name === 'game-item' && !listOfItem(tag, scripts)?.item?.fields) return;
  const hint = didYouMean(name, attributeNames(tag, scripts));
  if (isExtensible(tag.name, scripts) && scripts.isPartial && !hint) return;
  const advice = hint || 'For data of your own, begin its name with "data-".';
  findings.add(
    attribute,
    'unknown-attribute',
    `<${tag.name}> has no attribute "${name}". ${advice}`,
  );
}

/** Reads an attribute of a game tag as the runtime would, and reports it if that fails. */
export function checkAttribute(
  tag: Tag,
  attribute: Attribute,
  base: string,
  game: Game,
): Pointers | undefined {
  const { name, value } = attribute;
  const slot = slotOf(tag, name, game.scripts);
  if (!slot) return void checkUnknown(tag, attribute, game);
  const { field, declaration } = slot;
  const turnsOff =
    isEntityTag(tag.name, game.scripts) &&
    name === declaration.name &&
    /^false$/i.test(tidy(value));
  if (!field || turnsOff || isPlaceholder(value)) return undefined;
  const stored = readField(field, value, base);
  if (stored instanceof Rejection) {
    const isEvent = tag.name === 'game-on' && name === 'event';
    if (isEvent && game.scripts.mayDefine(tidy(value), eventNames(game.scripts))) return undefined;
    const message = describeRejection(`<${tag.name}>`, { attribute: name, field }, value, stored);
    return void game.findings.add(attribute, 'invalid-value', message);
  }
  const { kind, assetType } = field.item ?? field;
  const strings = [stored]
    .flat()
    .filter((part): part is string => typeof part === 'string' && part !== '');
  return {
    urls: kind === 'asset' ? strings : [],
    references: kind === 'reference' || kind === 'target' ? strings : [],
    assetType,
  };
}

/** Reports the attributes that the parser drops, or the loader of scene files. Gives the others. */
export function keptAttributes(
  tag: Tag,
  isInFile: boolean,
  { findings, scripts }: Game,
): Attribute[] {
  return tag.attributes.filter((attribute, index) => {
    const { name } = attribute;
    if (tag.attributes.findIndex((other) => other.name === name) < index) {
      const message = `<${tag.name}> has "${name}" twice, and only the first counts.`;
      findings.add(attribute, 'repeated-attribute', message);
      return false;
    }
    if (!isInFile || isHarmless(tag.name, name) || slotOf(tag, name, scripts)) return true;
    const message = `The attribute "${name}" is left out: a scene file is data. Move it to the page.`;
    findings.add(attribute, 'unsafe-attribute', message);
    return false;
  });
}

/** Reports a `<game-item>` that belongs to no list. */
export function checkItem(item: Tag, game: Game): void {
  const [holder, of] = [holderOfItem(item, game.scripts), attributeOf(item, 'of')];
  const list = listOfItem(item, game.scripts);
  if (!holder || list?.item?.fields || list === UNREAD_FIELD || isPlaceholder(of?.value ?? ''))
    return;
  const name = valueOf(item, 'of').toLowerCase();
  if (of && name && !list) return checkUnknown(holder, { ...of, name }, game);
  const message = `<game-item of="${name}"> names no list of structs on its <${holder.name}>.`;
  game.findings.add(of ?? item, 'invalid-value', message);
}
