import { defineSystem, ShownTransform, Time, WorldTransform } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { AFFINE, copyAffine } from '../../math/index.ts';
import { Propagation } from './propagation.ts';
import { SocketFollowing } from './socket-following.ts';

const Propagator = resource('propagation', (world) => new Propagation(world), { transient: true });

// These are defined before any other system, so each phase begins with current world matrices.
for (const phase of ['prepare', 'physics', 'after-physics'] as const) {
  defineSystem({
    name: 'transform',
    phase,
    write: { propagation: Propagator },
    run: ({ propagation }) => propagation.update(phase !== 'prepare'),
  });
}

defineSystem({
  name: 'transform',
  phase: 'tick',
  write: { propagation: Propagator },
  run({ propagation: { interpolation, unshown } }) {
    // Whatever stops now was last drawn short of its place.
    for (let i = 0; i < interpolation.moving.count; i++) unshown.add(interpolation.moving.items[i]);
    interpolation.moving.clear();
  },
});

defineSystem({
  name: 'transform',
  phase: 'draw',
  read: { worlds: WorldTransform, time: Time },
  write: { propagation: Propagator, shown: ShownTransform },
  setup: (_, world) => ({ sockets: new SocketFollowing(world), blend: 1 }),
  run({ propagation, worlds, shown, time }, last) {
    const { blend } = time;
    propagation.update(false);
    const { interpolation, unshown } = propagation;
    const from = worlds.columns;
    const to = shown.columns;
    // In a scene that is paused, what was moving is drawn where it is already.
    const between = blend === last.blend ? 0 : interpolation.moving.count;
    for (let i = 0; i < between; i++) unshown.add(interpolation.moving.items[i]);
    last.blend = blend;
    for (let i = 0; i < unshown.count; i++) {
      const index = unshown.items[i];
      if (blend < 1 && interpolation.moving.has(index))
        interpolation.blend(to.matrix, index, from.matrix, time);
      else copyAffine(to.matrix, index * AFFINE, from.matrix, index * AFFINE);
      to.visible[index] = from.visible[index];
      shown.markModified(index);
    }
    unshown.clear();
    last.sockets.update();
  },
});
