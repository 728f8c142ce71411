import type { DeedContext } from '../../src/runtime/define-deed.ts';
import { Rejection } from '../../src/schema/field.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { tidy } from '../../src/schema/text.ts';
import { parseVector } from '../../src/schema/types/vector.ts';
import { linkOfEntity } from '../game-entity.ts';
import { talkDeed } from '../../src/features/dialog/deeds.ts';
import { isHarmless } from '../scenes/file-tags.ts';
import type { Journal } from '../scenes/journal.ts';
import type { WorldParts } from '../tags/plain-tag.ts';
import { asEntity, localPoint, placeOf } from './targets.ts';
import { readVariable, valueOfText, writeVariable } from './values.ts';

/** Rules that spawn what spawns again would otherwise fill the memory. */
const MAX_SPAWNED = 10_000;

/** What the built-in deeds get beyond what a user's does. */
export interface Doing extends DeedContext {
  readonly world: WorldParts;
  readonly attribute: string;
  /** The journal that undoes a change to this element when its scene ends. */
  journalOf(element: Element): Journal;
  find(name: string): HTMLElement;
  signal(name: string): void;
}

function variableOf({ targetName, game }: Doing): unknown {
  const value = readVariable(game.vars, targetName);
  if (value !== undefined) return value;
  const hint = didYouMean(targetName, Object.keys(game.vars)) || 'Declare it with <game-var>.';
  throw new Error(`there is no variable "${targetName}". ${hint}`);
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

/** Calls a member that a feature gives to entity tags. */
function call({ target }: Doing, method: string, ...args: unknown[]): void {
  const member: unknown = Reflect.get(asEntity(target), method);
  if (typeof member !== 'function') throw new Error(`a <${target.localName}> cannot ${method}.`);
  member.apply(target, args);
}

/** A scene is hidden by being disabled. Without `hide`, this toggles. */
function setHidden({ target, journalOf }: Doing, hide?: boolean): void {
  const attribute = target.localName === 'game-scene' ? 'disabled' : 'hidden';
  const value = (hide ?? !target.hasAttribute(attribute)) ? '' : null;
  journalOf(target).setAttribute(target, attribute, value);
}

/** A failure has been reported as an event. */
function goto({ game, world }: Doing, name: string, spawnPoint = ''): void {
  world.game.paused = false;
  game.goto(name, { spawn: tidy(spawnPoint) || undefined }).catch(() => undefined);
}

export const isElementName = (name: string): boolean => /^(#|other$|player$|$)/.test(name);

export const deeds: Record<string, (doing: Doing) => void> = {
  set(doing) {
    if (!doing.targetName) throw new Error('it needs the name of a variable, as target="…".');
    writeVariable(doing.game.vars, doing.targetName, valueOfText(doing.value));
  },
  add(doing) {
    const amount = numberOf(valueOfText(doing.value || '1'), 'its value');
    const sum = numberOf(variableOf(doing), `the variable "${doing.targetName}"`) + amount;
    // Ten steps of 0.1 should come to 1, for a comparison and on a HUD.
    writeVariable(doing.game.vars, doing.targetName, Number(sum.toPrecision(15)));
  },
  toggle(doing) {
    if (isElementName(doing.targetName)) setHidden(doing);
    else writeVariable(doing.game.vars, doing.targetName, !variableOf(doing));
  },
  'set-attribute'({ target, attribute, value, journalOf }) {
    if (!attribute) throw new Error('it needs the name of an attribute, as attribute="…".');
    const tag = target.localName.startsWith('game-') ? target.localName : 'span';
    if (!isHarmless(tag, attribute)) throw new Error(`rules may not set "${attribute}" there.`);
    journalOf(target).setAttribute(target, attribute, value);
  },
  show: (doing) => setHidden(doing, false),
  hide: (doing) => setHidden(doing, true),
  remove: ({ target, journalOf }) => journalOf(target).remove(target),
  spawn(doing) {
    const { world, targetName, value, rule } = doing;
    const isPlaced = isElementName(targetName);
    const origin = isPlaced && targetName ? doing.target : (rule.parentElement ?? rule);
    if (doing.journalOf(world.element).addedCount >= MAX_SPAWNED) {
      throw new Error(`the scene already has ${MAX_SPAWNED} spawned entities.`);
    }
    world.addInstance(isPlaced ? tidy(value) : targetName, placeOf(origin));
  },
  teleport({ target, value, find }) {
    const point = isElementName(tidy(value))
      ? placeOf(find(tidy(value))).position
      : vectorOf(value);
    Reflect.set(asEntity(target), 'position', localPoint(target, point));
  },
  push: (doing) => call(doing, 'applyImpulse', vectorOf(doing.value)),
  burst(doing) {
    const { target, value } = doing;
    const hasParticles = target.getAttributeNames().some((name) => /^particles(-|$)/.test(name));
    if (!hasParticles && target.localName !== 'game-particles') {
      throw new Error('its target has no particles.');
    }
    call(doing, 'burst', value ? numberOf(valueOfText(value), 'its value') : undefined);
  },
  respawn: (doing) => call(doing, 'respawn'),
  play(doing) {
    const { target, value, journalOf } = doing;
    if (!value && !Reflect.get(target, 'sound') && target.localName !== 'game-sound') {
      throw new Error('its target has no sound, and its value names no clip.');
    }
    if (!value) return call(doing, 'play');
    journalOf(target).setAttribute(asEntity(target), 'animation', value);
    Reflect.set(target, 'animationTime', 0);
  },
  stop: (doing) => call(doing, 'stop'),
  talk({ target, value, rule, game }) {
    const link = linkOfEntity(
      asEntity(
        target.localName === 'game-dialog'
          ? target
          : (target.querySelector('game-dialog') ?? target),
      ),
    );
    if (link.liveScene)
      talkDeed.run({
        ecs: link.liveScene.world,
        entity: link.entity,
        value,
        game,
        event: Reflect.get(rule, 'event'),
      });
  },
  camera: (doing) =>
    call(doing, 'activate', numberOf(valueOfText(doing.value || '0'), 'its value')),
  goto: (doing) =>
    doing.targetName ? goto(doing, doing.targetName, doing.value) : goto(doing, tidy(doing.value)),
  restart: (doing) => goto(doing, doing.world.director.current?.name ?? ''),
  pause({ world: { game }, value }) {
    game.paused = value ? valueOfText(value) === true : !game.paused;
  },
  save({ world }) {
    if (!world.saves.isStoring) throw new Error('the world has no autosave="…" to save to.');
    world.saves.save();
  },
  signal: (doing) => doing.signal(doing.targetName || tidy(doing.value)),
};
