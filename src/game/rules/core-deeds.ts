// The deeds that act on variables, tags and scenes, and so belong to no feature.
import { isGameTag } from '../../runtime/registry.ts';
import { Rejection } from '../../schema/field.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { tidy } from '../../schema/text.ts';
import { parseVector } from '../../schema/types/vector.ts';
import { isHarmless } from '../markup/safe-markup.ts';
import { spawn } from '../prefabs/spawn.ts';
import { moveTo, placeOf } from './placement.ts';
import type { RuleSettings } from './rule-fields.ts';
import { entityOf, findTarget, type Firing, isTargetName, requireEntity } from './targets.ts';
import { readVariable, valueOfText, writeVariable } from './variables.ts';

/** What it throws becomes a warning on the rule. */
export type DeedFunction = (firing: Firing, settings: RuleSettings) => void;

/** Rules that spawn what spawns again would otherwise fill the memory. */
const MAX_SPAWNED = 10_000;

function variableOf({ context }: Firing, name: string): unknown {
  const { vars } = context.game.context;
  const value = readVariable(vars, name);
  if (value !== undefined) return value;
  const hint = didYouMean(name, Object.keys(vars)) || 'Declare it with <game-var>.';
  throw new Error(`there is no variable "${name}". ${hint}`);
}

function setVariable({ context }: Firing, name: string, value: unknown): void {
  writeVariable(context.game.context.vars, name, value);
}

function numberOf(value: unknown, what: string): number {
  if (typeof value === 'number') return value;
  throw new Error(`${what} is "${String(value)}", and not a number.`);
}

function vectorOf(text: string): number[] {
  const vector = parseVector(text, 3);
  if (!(vector instanceof Rejection)) return vector;
  throw new Error(`its value is "${text}", and not three numbers. ${vector.hint}`.trim());
}

/** A scene is hidden by being disabled. Without `hide`, this toggles. */
function setHidden(firing: Firing, hide?: boolean): void {
  const { page, director } = firing.context;
  const tag = findTarget(firing);
  const attribute = tag.localName === 'game-scene' ? 'disabled' : 'hidden';
  const value = (hide ?? page.getAttribute(tag, attribute) === null) ? '' : null;
  director.journalOf(tag).setAttribute(tag, attribute, value);
}

/** A failure has been reported as an event. */
function goto({ context: { game } }: Firing, name: string, spawnPoint = ''): void {
  game.paused = false;
  game.context.goto(name, { spawn: tidy(spawnPoint) || undefined }).catch(() => undefined);
}

export const coreDeeds: Record<string, DeedFunction> = {
  set(firing, { target, value }) {
    if (!target) throw new Error('it needs the name of a variable, as target="…".');
    setVariable(firing, target, valueOfText(value));
  },
  add(firing, { target, value }) {
    const amount = numberOf(valueOfText(value || '1'), 'its value');
    const sum = numberOf(variableOf(firing, target), `the variable "${target}"`) + amount;
    // Ten steps of 0.1 should come to 1, for a comparison and on a HUD.
    setVariable(firing, target, Number(sum.toPrecision(15)));
  },
  toggle(firing, { target }) {
    if (isTargetName(target)) setHidden(firing);
    else setVariable(firing, target, !variableOf(firing, target));
  },
  'set-attribute'(firing, { attribute, value }) {
    const tag = findTarget(firing);
    if (!attribute) throw new Error('it needs the name of an attribute, as attribute="…".');
    if (!isHarmless(isGameTag(tag.localName) ? tag.localName : 'span', attribute)) {
      throw new Error(`rules may not set "${attribute}" there.`);
    }
    firing.context.director.journalOf(tag).setAttribute(tag, attribute, value);
  },
  show: (firing) => setHidden(firing, false),
  hide: (firing) => setHidden(firing, true),
  remove(firing) {
    const tag = findTarget(firing);
    firing.context.director.journalOf(tag).remove(tag);
  },
  spawn(firing, { target, value }) {
    const { context, rule } = firing;
    const isPlaced = isTargetName(target);
    const origin = isPlaced && target ? findTarget(firing) : rule.parent;
    if ((context.director.current?.binding?.journal.addedCount ?? 0) >= MAX_SPAWNED) {
      throw new Error(`the scene already has ${MAX_SPAWNED} spawned entities.`);
    }
    spawn(context, isPlaced ? tidy(value) : target, placeOf(entityOf(context.page, origin)));
  },
  teleport(firing, { value }) {
    const { page } = firing.context;
    const tag = findTarget(firing);
    const marker = isTargetName(tidy(value)) && findTarget(firing, tidy(value));
    const point = marker ? placeOf(entityOf(page, marker)).position : vectorOf(value);
    moveTo(requireEntity(page, tag), point);
  },
  goto: (firing, { target, value }) =>
    target ? goto(firing, target, value) : goto(firing, tidy(value)),
  restart: (firing) => goto(firing, firing.context.director.current?.name ?? ''),
  pause({ context: { game } }, { value }) {
    game.paused = value ? valueOfText(value) === true : !game.paused;
  },
  save({ context: { saves } }) {
    if (!saves.isStoring) throw new Error('the world has no autosave="…" to save to.');
    saves.save();
  },
  signal: ({ signal }, { target, value }) => signal(target || tidy(value)),
};
