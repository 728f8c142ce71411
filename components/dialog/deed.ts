import type { DeedContext } from '../../src/runtime/define-deed.ts';
import { tidy } from '../../src/schema/text.ts';
import { linkOfEntity } from '../game-entity.ts';
import { asEntity } from '../rules/targets.ts';
import { conversationOf, type DialogMembers } from './members.ts';

/** Starts the dialogue that is the target, or inside it, unless that is playing already. */
export function talk({ target, value, rule }: DeedContext): void {
  const dialog = target.localName === 'game-dialog' ? target : target.querySelector('game-dialog');
  if (!dialog) throw new Error('its target is no <game-dialog>, and has none inside it.');
  const conversation = conversationOf(linkOfEntity(asEntity(dialog)));
  // One key often both starts a dialogue and advances it.
  const isSamePress = conversation?.wasJustDismissed && Reflect.get(rule, 'event') === 'action';
  if (conversation?.progress?.playing || isSamePress) return;
  (dialog as HTMLElement & DialogMembers).start(tidy(value));
}
