import { faultOf } from '../../game/rules/conditions.ts';
import { deedNames } from '../../game/rules/deeds.ts';
import { ruleFields, type RuleSettings } from '../../game/rules/rule-fields.ts';
import { isTargetName } from '../../game/rules/targets.ts';
import { type Field, readField, Rejection } from '../../schema/field.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { kebabCase, listOf } from '../../schema/text.ts';
import { parseVector } from '../../schema/types/vector.ts';
import { checkAttribute } from './attributes.ts';
import type { Game } from './game.ts';
import type { Names } from './names.ts';
import {
  ancestorsOf,
  attributeOf,
  isGameTag,
  isPlaceholder,
  isWithin,
  type Tag,
  valueOf,
} from './tags.ts';
import { TAG_NAMES } from './vocabulary.ts';

const ACTS_ON_A_TAG = /^(set-attribute|show|hide|remove|teleport|push|respawn|play|stop|camera)$/;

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

  const fault = attributeOf(tag, 'event') ? faultOf(settingsOf(tag)) : 'needs an event.';
  if (fault) return refuse('', fault);
  require('variable', 'if');
  if (valueOf(tag, 'event') === 'change') require('variable', 'name');
  if (target.startsWith('#')) require('id', 'target');
  if (game.scripts.deeds.has(deed)) return;
  const known = [...deedNames(), ...game.scripts.deeds];
  if (!known.includes(deed)) {
    const hint = didYouMean(deed, known);
    if (game.scripts.isPartial && !hint) return;
    return refuse('do', `has no deed "${deed}". ${hint || `It accepts ${listOf(known)}.`}`);
  }

  const parent = isWithin(tag, 'game-hud') ? tag.parent : ancestorsOf(tag).find(isGameTag);
  if (ACTS_ON_A_TAG.test(deed) && !isTargetName(target)) {
    refuse('target', `cannot act on "${target}": write "#${target}", other or player.`);
  } else if (ACTS_ON_A_TAG.test(deed) && !target && parent?.name === 'game-world') {
    refuse('do', 'is straight inside the world, so it needs a target.');
  }
  if ((deed === 'set' || deed === 'add') && !target) {
    refuse('do', 'needs the name of a variable, as target="…".');
  }
  if (deed === 'add' || (deed === 'toggle' && !isTargetName(target))) require('variable', 'target');
  if (deed === 'spawn') require('prefab', isTargetName(target) ? 'value' : 'target');
  if (deed === 'goto') require('scene', target ? 'target' : 'value');
  if ((deed === 'goto' && target) || (deed === 'teleport' && value.startsWith('#')))
    require('id', 'value');
  const needsVector = deed === 'push' || (deed === 'teleport' && !isTargetName(value));
  if (needsVector && parseVector(value, 3) instanceof Rejection) {
    refuse('value', `has the value "${value}", but ${deed} takes three numbers.`);
  }
  if (deed !== 'set-attribute') return;
  const [attribute, name] = [attributeOf(tag, 'attribute'), valueOf(tag, 'attribute')];
  if (!attribute || !name) return refuse('do', 'needs the name of an attribute, as attribute="…".');
  const [changed, ...others] = target ? names.withId(target.slice(1)) : [parent];
  if (changed && others.length === 0 && TAG_NAMES.includes(changed.name)) {
    checkAttribute(changed, { ...attribute, name, value }, game.base, game);
  }
}
