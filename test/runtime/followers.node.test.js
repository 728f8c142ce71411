import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { component, flags, World } from '../../src/ecs/index.ts';
import { ShownTransform } from '../../src/runtime/transform.ts';
import { boundsOf } from '../../src/render/geometry.ts';
import { RenderScene } from '../../src/render/scene.ts';
import { Followers } from '../../src/runtime/followers.ts';

const positions = Float32Array.of(0, 0, 0, 1, 1, 1);
const geometry = { topology: 'triangle-list', positions, bounds: boundsOf(positions) };
const toMat4 = (affine) =>
  [0, 3, 6, 9].flatMap((at) => [...affine.slice(at, at + 3), at === 9 ? 1 : 0]);
// Adding 0 turns -0 into 0.
const toAffine = (matrix) => [...matrix].filter((_, i) => i % 4 < 3).map((n) => n + 0);

function setUp(count) {
  const world = new World();
  const scene = new RenderScene();
  const shown = world.storage(ShownTransform);
  const owners = world.storage(component('owner', flags()));
  const restaged = [];
  const followers = new Followers(scene, shown, owners, (owner) => restaged.push(owner));
  for (const entity of world.createMany(count)) {
    owners.insert(entity, true);
    shown.insert(entity, { visible: 1 });
  }
  followers.update();
  restaged.length = 0;
  return { world, scene, shown, owners, followers, restaged };
}

test('followers are at their offsets from their entities, and those let go stay behind', () => {
  const small = fc.integer({ min: -4, max: 4 });
  const affine = fc.array(small, { minLength: 12, maxLength: 12 });
  const stretch = fc
    .tuple(small, small, small)
    .map(([x, y, z]) => [x, 0, 0, 0, y, 0, 0, 0, z, 0, 0, 0]);
  const owner = fc.nat(3);
  const step = fc.oneof(
    fc.record({ owner, offset: fc.oneof(affine, stretch) }),
    fc.record({ owner, move: affine }),
    fc.record({ owner }),
  );
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    const { scene, shown, followers } = setUp(4);
    const instances = [];
    for (const { owner, offset, move } of steps) {
      if (offset) {
        followers.add(owner, scene.add(geometry, {}), Float32Array.from(offset));
        instances.push({ owner, offset });
      } else if (move) {
        shown.columns.matrix.set(move, owner * 12);
        shown.markModified(owner);
      } else {
        followers.release(owner);
        for (const each of instances) if (each.owner === owner) each.offset = undefined;
      }
      followers.update();
      instances.forEach((each, id) => {
        const place = toMat4(shown.columns.matrix.slice(each.owner * 12));
        if (each.offset) each.wanted = toAffine(mat4.multiply([], place, toMat4(each.offset)));
        assert.deepEqual(
          toAffine(toMat4(scene.instances.matrices.data.slice(id * 12))),
          each.wanted,
        );
      });
    }
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test('an owner is restaged if it has no followers, is hidden or is no longer shown', () => {
  const { world, scene, shown, owners, followers, restaged } = setUp(5);
  for (const owner of [0, 2, 3])
    followers.add(owner, scene.add(geometry, {}), new Float32Array(12));
  owners.remove(world.entityAt(4));
  shown.columns.visible[2] = 0;
  for (const index of [0, 1, 2, 4]) shown.markModified(index);
  shown.remove(world.entityAt(3));
  followers.update();
  assert.deepEqual(restaged, [1, 2, 3]);
});
