import { defineSystem, Time } from '../../core.ts';
import { resource, type World } from '../../ecs/index.ts';
import { doubles } from '../../math/index.ts';
import { PlayerHold } from '../input/components.ts';
import { locate } from './cast.ts';
import { Dialog } from './components.ts';
import { DialogCamera } from './dialog-camera.ts';
import type { Talk } from './talk.ts';
import { SceneTalks } from './talks.ts';

const Framer = resource('dialog-camera', (scene) => new DialogCamera(scene), { transient: true });

const from = doubles(3);
const to = doubles(3);

/** The player is free to evade a throw. */
const holdsPlayer = (talk: Talk | undefined): boolean => talk !== undefined && !talk.staging.parry;

/** The yaw from the player, who comes first in the cast, to whoever speaks to it. */
function facingOf(scene: World, talk: Talk | undefined): number | undefined {
  const cast = talk?.staging.cast;
  if (!cast || cast.length < 2) return undefined;
  const speaker = talk.staging.speaker ?? cast[0];
  const { entity } = speaker === cast[0] ? cast[1] : speaker;
  if (!locate(from, scene, cast[0].entity) || !locate(to, scene, entity)) return undefined;
  return Math.atan2(from[0] - to[0], from[2] - to[2]);
}

defineSystem({
  name: 'dialog',
  phase: 'prepare',
  when: [Dialog],
  after: ['transform'],
  write: { talks: SceneTalks },
  run: ({ talks }) => talks.update(),
});

defineSystem({
  name: 'dialog',
  when: [Dialog],
  after: ['camera'],
  write: { talks: SceneTalks, hold: PlayerHold, camera: Framer },
  setup: (_, scene) => scene,
  run({ talks, hold, camera }, scene) {
    // The press that ends a dialogue must not also be a jump.
    const wasHeld = holdsPlayer(talks.modal);
    talks.tick();
    const { modal } = talks;
    hold.active = wasHeld || holdsPlayer(modal);
    hold.facing = facingOf(scene, modal);
    camera.tick(modal);
  },
});

defineSystem({
  name: 'dialog-camera',
  phase: 'frame',
  when: [Dialog],
  read: { time: Time },
  write: { camera: Framer },
  run: ({ camera, time }) => camera.wait(time.delta),
});

// Only now is the cast where it will be drawn.
defineSystem({
  name: 'dialog-camera',
  phase: 'draw',
  when: [Dialog],
  after: ['transform'],
  before: ['camera'],
  write: { camera: Framer },
  run: ({ camera }) => camera.draw(),
});
