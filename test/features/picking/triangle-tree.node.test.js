import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { Ray } from '../../../src/features/picking/ray.ts';
import { TriangleTree } from '../../../src/features/picking/triangle-tree.ts';
import { boundsOf } from '../../../src/render/geometry.ts';

const coordinate = fc.integer({ min: -40, max: 40 }).map((n) => n / 8);
const numbers = (length) => fc.array(coordinate, { minLength: length, maxLength: length });
const triangle = fc
  .tuple(numbers(3), numbers(9))
  .map(([centre, corners]) => corners.map((value, i) => centre[i % 3] + value / 4));

function rayFrom(line) {
  const ray = Object.assign(new Ray(), { far: 100, hitsBacks: true });
  ray.origin.splice(0, 3, ...line.slice(0, 3));
  ray.direction.splice(0, 3, ...line.slice(3));
  return ray;
}

it('a triangle tree finds what trying every triangle does', () => {
  let hits = 0;
  const property = fc.property(
    fc.array(triangle, { minLength: 100, maxLength: 400 }),
    fc.array(numbers(6), { minLength: 20 }),
    (triangles, lines) => {
      const positions = Float32Array.from(triangles.flat());
      const tree = new TriangleTree({
        topology: 'triangle-list',
        positions,
        bounds: boundsOf(positions),
      });
      for (const line of lines) {
        const [quick, slow] = [rayFrom(line), rayFrom(line)];
        tree.hit(quick);
        for (let at = 0; at < positions.length; at += 9)
          slow.hitTriangle(positions, at, at + 3, at + 6);
        assert.equal(quick.far + 0, slow.far + 0);
        if (slow.far < 100) hits++;
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 30 });
  assert.ok(hits > 100);
});
