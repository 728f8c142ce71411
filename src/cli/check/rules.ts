import { faultOf } from '../../game/rules/conditions.ts';
import { deedNames } from '../../game/rules/deeds.ts';
import { ruleFields, type RuleSettings } from '../../game/rules/rule-fields.ts';
import { type Field, readField, Rejection } from '../../schema/field.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { kebabCase, listOf } from '../../schema/text.ts';
import { parseVector } from '../../schema/types/vector.ts';
import { checkAttribute } from './attributes.ts';
import { actsOnTag, describeTargets, faultOfValue, isFeatureDeed, namesTag } from './deeds.ts';
import type { Game } from './game.ts';
import type { Names } from './names.ts';
import { ancestorsOf, attributeOf, isPlaceholder, isWithin, type Tag, valueOf } from './tags.ts';
import { isKnownTag, mayBeGameTag } from './vocabulary.ts';

function settingsOf(tag: Tag): RuleSettings {
  const entries = Object.entries<Field>(ruleFields).map(([key, field]) => {
    const value = readField(field, attributeOf(tag, kebabCase(key))?.value);
    return [key, value instanceof Rejection ? field.default : value];
  });
  return Object.fromEntries(entries) as RuleSettings;
}

/** Checks one `<game-on>`: that it is whole, and that all it names exists. */
export function checkRule(tag: Tag, names: Names, game: Game): void {
  // A framework or a template may fill in the rest.
  if (tag.attributes.some(({ name, value }) => /^\W/.test(name) || isPlaceholder(value))) return;
  const [deed, target, value] = ['do', 'target', 'value'].map((name) => valueOf(tag, name));
  const refuse = (attribute: string, fault: string): void =>
    game.findings.add(attributeOf(tag, attribute) ?? tag, 'invalid-rule', `<game-on> ${fault}`);
  const require = (kind: Parameters<Names['require']>[0], name: string): void => {
    const attribute = attributeOf(tag, name);
    const named = valueOf(tag, name).replace(/^#/, kind === 'id' ? '' : '#');
    if (attribute && named) names.require(kind, named, tag, attribute);
  };

  const settings = settingsOf(tag);
  const fault = attributeOf(tag, 'event') ? faultOf(settings) : 'needs an event.';
  if (fault) return refuse('', fault);
  require('variable', 'if');
  if (valueOf(tag, 'event') === 'change') require('variable', 'name');
  if (target.startsWith('#')) require('id', 'target');
  const { scripts } = game;
  if (scripts.deeds.has(deed)) return;
  const known = [...new Set([...deedNames(), ...scripts.features.deeds.keys(), ...scripts.deeds])];
  if (!known.includes(deed)) {
    if (scripts.mayDefine(deed, known)) return;
    const advice = didYouMean(deed, known) || `It accepts ${listOf(known)}.`;
    return refuse('do', `has no deed "${deed}". ${advice}`);
  }

  /** A script that was not read may make any word a target, but one that is an id is a slip. */
  const mayNameTag = (word: string): boolean =>
    namesTag(word, scripts) ||
    (scripts.isPartial && /^[a-z][\w-]*$/i.test(word) && names.withId(word).length === 0);
  const parent = isWithin(tag, 'game-hud')
    ? tag.parent
    : ancestorsOf(tag).find((outer) => mayBeGameTag(outer, scripts));
  if (actsOnTag(deed, scripts) && !mayNameTag(target)) {
    refuse('target', `cannot act on "${target}": write ${describeTargets(target, scripts)}.`);
  } else if (actsOnTag(deed, scripts) && !target && parent?.name === 'game-world') {
    refuse('do', 'is straight inside the world, so it needs a target.');
  }
  if (isFeatureDeed(deed, scripts)) {
    const cause = faultOfValue(deed, settings.value, game);
    return cause ? refuse('value', `cannot do "${deed}": ${cause}`) : undefined;
  }
  if ((deed === 'set' || deed === 'add') && !target) {
    refuse('do', 'needs the name of a variable, as target="…".');
  }
  if (deed === 'add' || (deed === 'toggle' && !mayNameTag(target))) require('variable', 'target');
  if (deed === 'spawn')
    require('prefab', namesTag(target, scripts) || (value && mayNameTag(target))
      ? 'value'
      : 'target');
  if (deed === 'goto') require('scene', target ? 'target' : 'value');
  if ((deed === 'goto' && target) || (deed === 'teleport' && value.startsWith('#')))
    require('id', 'value');
  if (deed === 'teleport' && !mayNameTag(value) && parseVector(value, 3) instanceof Rejection) {
    refuse('value', `has the value "${value}", but ${deed} takes three numbers.`);
  }
  if (deed !== 'set-attribute') return;
  const [attribute, name] = [attributeOf(tag, 'attribute'), valueOf(tag, 'attribute')];
  if (!attribute || !name) return refuse('do', 'needs the name of an attribute, as attribute="…".');
  const [changed, ...others] = target ? names.withId(target.slice(1)) : [parent];
  if (changed && others.length === 0 && isKnownTag(changed.name, scripts)) {
    checkAttribute(changed, { ...attribute, name, value }, game.base, game);
  }
}
