// What each deed needs of its rule's `target` and `value`.
import { valueFor } from '../../game/rules/feature-deeds.ts';
import { isTargetName } from '../../game/rules/targets.ts';
import type { Deed } from '../../runtime/feature.ts';
import { featureDeeds, namedTargets } from '../../runtime/registry.ts';
import { listOf, messageOf } from '../../schema/text.ts';
import type { Game } from './game.ts';
import type { Scripts } from './scripts.ts';

/** The deeds of the core that act on a tag, as every deed of a feature does. */
const CORE_DEED_ON_A_TAG = /^(set-attribute|show|hide|remove|teleport)$/;

export const isFeatureDeed = (name: string, { features }: Scripts): boolean =>
  featureDeeds.has(name) || features.deeds.has(name);

export const actsOnTag = (name: string, scripts: Scripts): boolean =>
  isFeatureDeed(name, scripts) || CORE_DEED_ON_A_TAG.test(name);

/** Whether a `target` means a tag, and not a variable, a prefab or a point. */
export const namesTag = (target: string, { features }: Scripts): boolean =>
  isTargetName(target) || features.targets.has(target);

export const describeTargets = (word: string, { features }: Scripts): string =>
  listOf([`"#${word}"`, 'other', ...namedTargets.keys(), ...features.targets]);

/** Why no feature's deed of this name can take the value, if none can. */
export function faultOfValue(name: string, value: string, game: Game): string | undefined {
  const builtIn = (featureDeeds.get(name) ?? []).filter((deed) => deed.fits?.(value) ?? true);
  const faults = [...(game.scripts.features.deeds.get(name) ?? []), ...builtIn].map((deed) => {
    try {
      return void valueFor(deed as Deed, value, game.base);
    } catch (error) {
      return messageOf(error);
    }
  });
  if (faults.includes(undefined)) return undefined;
  return faults[0] ?? `it cannot take the value "${value}".`;
}
