import { Diagnostics, type Entity, listOf, Markup, Time } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { type Actor, actorOf, playerOf, taggedSpeaker, usualSpeaker } from './cast.ts';
import type { DialogSettings, Progress } from './components.ts';
import { Parry, PARRY_ACTIONS } from './parry.ts';
import { tagValues } from './tags.ts';

/** What a line's tags come to in the scene. */
export interface Staging {
  readonly speaker?: Actor;
  /** What the bubble calls the speaker. */
  readonly name: string;
  /** All who take part, the player first. */
  readonly cast: readonly Actor[];
  readonly parry?: Parry;
}

export const EMPTY_STAGE: Staging = { name: '', cast: [] };

function parryOf(scene: World, dialog: Entity, wanted: string, thrower?: Actor): Parry {
  const named = PARRY_ACTIONS.find((action) => action === wanted.toLowerCase());
  if (wanted && !named) {
    const message = `A line has the tag "parry: ${wanted}", but it accepts ${listOf(PARRY_ACTIONS)}.`;
    scene.resources.get(Diagnostics).warn({ code: 'story-warning', message }, dialog);
  }
  // Unforeseeable to the visitor, and yet the same in a replay.
  const action = named ?? PARRY_ACTIONS[scene.resources.get(Time).tick % PARRY_ACTIONS.length];
  return new Parry(scene, action, thrower ?? actorOf(scene, dialog));
}

/** Finds the speaker of the current line and adds it to those so far, and readies any projectile. */
export function stageLine(
  scene: World,
  dialog: Entity,
  settings: DialogSettings,
  { text, tags, speakers }: Progress,
): Staging {
  const tag = tagValues(tags, 'speaker').at(-1);
  if (tag !== undefined && !speakers.includes(tag)) speakers.push(tag);
  const usual = usualSpeaker(scene, dialog, settings.speaker);
  const tagged = speakers.map((name) => taggedSpeaker(scene, dialog, name));
  const entity = tag === undefined ? usual : tagged[speakers.indexOf(tag)];
  const cast = [...new Set([playerOf(scene), usual, ...tagged])].flatMap((member) =>
    member ? actorOf(scene, member) : [],
  );
  const speaker = cast.find((actor) => actor.entity === entity);
  const title = entity && scene.resources.get(Markup).elementOf(entity)?.title;
  const name = title || (tag ?? '').replace(/^(player|none)$/i, '');
  const wanted = text ? tagValues(tags, 'parry').at(-1) : undefined;
  const parry = wanted === undefined ? undefined : parryOf(scene, dialog, wanted, speaker);
  return { speaker, name, cast, parry };
}
