// Which deed a name means: a script's, or else a feature's, or else one of the core's.
import { type DeedContext, userDeeds } from '../../runtime/define-deed.ts';
import { featureDeeds } from '../../runtime/registry.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { listOf } from '../../schema/text.ts';
import { coreDeeds, type DeedFunction } from './core-deeds.ts';
import { runFeatureDeed } from './feature-deeds.ts';
import { findTarget, type Firing } from './targets.ts';

/** A script gets the elements that the game knows only as tags. */
function contextOf(firing: Firing): DeedContext {
  const { context, rule, other } = firing;
  return {
    get target() {
      return findTarget(firing) as DeedContext['target'];
    },
    targetName: rule.settings.target,
    value: rule.settings.value,
    other: other as DeedContext['other'],
    rule: rule.tag as DeedContext['rule'],
    game: context.game.context,
  };
}

export function deedOf(name: string): DeedFunction | undefined {
  const ofUser = userDeeds.get(name);
  if (ofUser) return (firing) => ofUser(contextOf(firing));
  const ofFeatures = featureDeeds.get(name);
  if (ofFeatures) return (firing) => runFeatureDeed(ofFeatures, firing);
  return Object.hasOwn(coreDeeds, name) ? coreDeeds[name] : undefined;
}

export function deedNames(): string[] {
  return [...new Set([...Object.keys(coreDeeds), ...featureDeeds.keys(), ...userDeeds.keys()])];
}

export function describeUnknownDeed(name: string): string {
  const names = deedNames();
  return `names no deed: it accepts ${listOf(names)}. ${didYouMean(name, names)}`;
}
