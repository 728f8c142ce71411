import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mat4, quat, vec3, vec4 } from 'gl-matrix';
import { View } from '../../src/render/view.ts';
import { Cascades } from '../../src/render/cascades.ts';
import { boundsOf } from '../../src/render/geometry.ts';
import { LightGrid } from '../../src/render/light-grid.ts';
import { RenderScene } from '../../src/render/scene.ts';
import { TableTexture } from '../../src/render/table-texture.ts';
import { recordsPerRow, Table } from '../../src/render/table.ts';
import { Visibility } from '../../src/render/visibility.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 5, numRuns: 150 });
const between = (min, max) => fc.integer({ min: min * 97, max: max * 97 }).map((n) => n / 97);
const triple = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max));
const placement = (reach, scale) =>
  fc
    .tuple(triple(-180, 180), triple(-reach, reach), scale)
    .map(([turn, at, size]) =>
      mat4.fromRotationTranslationScale([], quat.fromEuler([], ...turn), at, size),
    );
const affine = (matrix) => Float32Array.from(matrix).filter((_, i) => i % 4 < 3);
const anyMatrix = placement(
  10,
  triple(-2, 2).map((xyz) => xyz.map((value) => value || 1)),
);
const anyViewpoint = fc
  .tuple(placement(10, fc.constant([1, 1, 1])), between(20, 110), fc.constantFrom(0, 0, 9))
  .map(([matrix, fov, height]) => viewpointOf(matrix, fov, height));

function viewpointOf(matrix, fov, height) {
  const view = new View();
  view.set({ matrix: affine(matrix), fov, near: 0.5, far: 200, height }, { width: 3, height: 2 });
  return view;
}

function geometryOf(positions, more) {
  const array = Float32Array.from(positions);
  return { topology: 'triangle-list', positions: array, bounds: boundsOf(array), ...more };
}

const cornersOf = (box) =>
  Array.from({ length: 8 }, (_, i) => [0, 1, 2].map((axis) => box[axis + 3 * ((i >> axis) & 1)]));
const clipOf = (point, matrix) => vec4.transformMat4([], [...point, 1], matrix);
const clipDistances = ([x, y, z, w]) => [w + x, w - x, w + y, w - y, z, w - z];
const geometries = [geometryOf([-1, -1, -1, 1, 1, 1]), geometryOf([0, 0, 0, 3, 0, 1])];
const materials = [{}, {}, { alphaMode: 'mask' }];

test('lists kept up by changes hold exactly the instances in view, each under its batch', () => {
  const step = fc.oneof(
    fc.record({ add: fc.nat(5), matrix: anyMatrix }),
    fc.record({ move: fc.nat(), matrix: anyMatrix }),
    fc.record({ remove: fc.nat() }),
    fc.record({ look: anyViewpoint }),
    fc.constantFrom({ frame: true }, { frame: true }, { skippedFrame: true }, { measure: true }),
  );
  check(anyViewpoint, fc.array(step, { maxLength: 80, size: 'max' }), (view, steps) => {
    const scene = new RenderScene();
    const { instances } = scene;
    const visibility = new Visibility(instances, 'drawKeys');
    const model = new Map();
    const worldBox = ({ geometry, matrix }) =>
      boundsOf(
        Float32Array.from(
          cornersOf(geometry.bounds).flatMap((corner) => vec3.transformMat4([], corner, matrix)),
        ),
      );

    for (const { add, move, remove, matrix, look, frame, skippedFrame, measure } of [
      ...steps,
      { frame: true },
    ]) {
      let id = [...model.keys()][(move ?? remove) % model.size];
      if (add !== undefined) {
        const entry = { geometry: geometries[add % 2], material: materials[add % 3] };
        id = scene.add(entry.geometry, entry.material);
        assert(!model.has(id));
        model.set(id, entry);
      }
      if (id !== undefined && matrix) {
        scene.setMatrix(id, affine(matrix), 0);
        model.get(id).matrix = matrix;
      } else if (id !== undefined) {
        scene.remove(id);
        model.delete(id);
      }
      view = look ?? view;
      if (measure) {
        const bounds = new Float32Array(6);
        assert.equal(scene.bounds(bounds), model.size > 0);
        const expected = boundsOf(
          Float32Array.from([...model.values()].flatMap((entry) => [...worldBox(entry)])),
        );
        bounds.forEach((value, i) => assert(Math.abs(value - expected[i]) < 1e-4));
      }
      if (frame || skippedFrame) instances.commit();
      if (!frame) continue;

      visibility.update(view.viewProjection);
      assert.equal(visibility.update(view.viewProjection), false);
      const listed = visibility.lists.flatMap(({ ids, count }, key) =>
        Array.from(ids.subarray(0, count), (each) => [each, key]),
      );
      const expected = [...model].flatMap(([each, entry]) => {
        const distances = cornersOf(worldBox(entry)).map((corner) =>
          clipDistances(clipOf(corner, view.viewProjection)),
        );
        if (distances[0].some((_, plane) => distances.every((corner) => corner[plane] < 0)))
          return [];
        const batch = [...instances.batches.all].find(
          ({ geometry, material }) => geometry === entry.geometry && material === entry.material,
        );
        return [[each, batch.index * 2 + Number(mat4.determinant(entry.matrix) < 0)]];
      });
      assert.deepEqual(listed.sort(), expected.sort());
    }
  });
});

test("a table's texture equals the table after any writes, growth and missed rounds", () => {
  const device = {
    capabilities: { maxTextureSize: 2048 },
    createTexture: ({ width, height }) => ({
      height,
      floats: new Float32Array(width * height * 4),
      destroy() {},
      write({ x, y, width: columns, height: rows }, data, start) {
        for (let row = 0; row < rows; row++) {
          const from = start + row * columns * 4;
          this.floats.set(data.subarray(from, from + columns * 4), ((y + row) * width + x) * 4);
        }
      },
    }),
  };
  const round = fc.tuple(fc.array(fc.nat(recordsPerRow * 3)), fc.boolean());
  check(fc.array(round), (rounds) => {
    const table = new Table(2);
    const copy = new TableTexture(device, table);
    let value = 0;
    for (const [records, seen] of rounds) {
      for (const record of records) {
        table.reserve(record + 1);
        table.data.fill(++value, record * 8, record * 8 + 8);
        table.changes.mark(record);
      }
      table.changes.close();
      if (!seen) continue;
      copy.update();
      assert.deepEqual(copy.texture.floats, table.data);
    }
  });
});

test('the bounds of a posed instance hold every morphed and skinned vertex', () => {
  const vertex = fc.record({
    at: triple(-2, 2),
    shift: triple(-2, 2),
    joints: fc.tuple(fc.nat(2), fc.nat(2)),
    share: between(0, 1),
  });
  const joints = fc.tuple(anyMatrix, anyMatrix, anyMatrix);
  check(
    fc.array(vertex, { minLength: 1 }),
    joints,
    between(-1, 2),
    (vertices, matrices, weight) => {
      const geometry = geometryOf(
        vertices.flatMap(({ at }) => at),
        {
          joints: Uint16Array.from(vertices.flatMap((each) => [...each.joints, 0, 0])),
          weights: Float32Array.from(vertices.flatMap(({ share }) => [share, 1 - share, 0, 0])),
          morphTargets: [{ positions: Float32Array.from(vertices.flatMap(({ shift }) => shift)) }],
        },
      );
      const scene = new RenderScene();
      const pose = scene.addPose(3, 1);
      scene.setPose(scene.add(geometry, {}), pose);
      scene.instances.commit();
      matrices.forEach((matrix, i) => pose.joints.set(affine(matrix), i * 12));
      pose.weights[0] = weight;
      scene.updatePose(pose);
      const bounds = new Float32Array(6);
      scene.bounds(bounds);
      for (const { at, shift, joints: pair, share } of vertices) {
        const [a, b] = pair.map((joint) =>
          vec3.transformMat4([], vec3.scaleAndAdd([], at, shift, weight), matrices[joint]),
        );
        vec3
          .lerp([], b, a, share)
          .forEach((value, axis) =>
            assert(value > bounds[axis] - 1e-4 && value < bounds[axis + 3] + 1e-4),
          );
      }
    },
  );
});

/** A point in view, from fractions of the view's half-width and half-height, and a depth. */
function pointInView({ orthographic, halfWidth, halfHeight, toWorld }, [x, y], depth) {
  const spread = orthographic ? 1 : depth;
  return vec3.transformMat4([], [x * halfWidth * spread, y * halfHeight * spread, -depth], toWorld);
}

test('a light is in all three slices of every point that it reaches', () => {
  check(
    anyViewpoint,
    triple(-1, 1),
    between(1, 60),
    triple(-5, 5),
    fc.nat(255),
    (camera, across, depth, offset, index) => {
      const grid = new LightGrid();
      grid.clear(40);
      const position = vec3.add(new Float32Array(3), pointInView(camera, across, depth), offset);
      assert(grid.add(index, { position, radius: vec3.length(offset) + 0.01 }, camera));
      const cell = [
        (across[0] + 1) * 16,
        (across[1] + 1) * 16,
        Math.log2(1 + depth) * grid.depthScale,
      ];
      cell.forEach((value, axis) => {
        const slice = axis * 32 + Math.min(31, Math.floor(value));
        assert.equal(grid.slices[slice * 8 + (index >> 5)], (1 << index) >>> 0);
      });
    },
  );
});

test('a small light stays out of most slices', () => {
  const grid = new LightGrid();
  grid.clear(100);
  grid.add(
    0,
    { position: Float32Array.of(2, 1, -20), radius: 1 },
    viewpointOf(mat4.create(), 60, 0),
  );
  assert(grid.slices.filter(Boolean).length <= 12);
});

const anyDirection = triple(-1, 1)
  .filter((xyz) => vec3.length(xyz) > 0.1)
  .map((xyz) => Float32Array.from(xyz));

test('some cascade holds each point of the scene that is in view and near', () => {
  check(
    anyViewpoint,
    triple(-1, 1),
    between(1, 90),
    triple(0, 300),
    anyDirection,
    (camera, across, depth, size, direction) => {
      const point = pointInView(camera, across, depth);
      const extent = Float32Array.of(
        ...vec3.scaleAndAdd([], point, size, -0.2),
        ...vec3.add([], point, size),
      );
      const cascades = new Cascades();
      cascades.fit(direction, camera, extent, 512);
      const holds = (i) =>
        clipDistances(clipOf(point, cascades.viewProjection(i))).every((value) => value > 0);
      assert([0, 1, 2].slice(0, cascades.count).some(holds));
    },
  );
});

test('cascades keep their size and their grid of texels wherever the camera goes in a level', () => {
  const extent = Float32Array.of(-200, -20, -200, 200, 20, 200);
  const camera = placement(10, fc.constant([1, 1, 1])).map((matrix) => viewpointOf(matrix, 60, 0));
  check(camera, camera, anyDirection, (first, second, direction) => {
    const [before, after] = [first, second].map((each) => {
      const cascades = new Cascades();
      cascades.fit(direction, each, extent, 512);
      assert.equal(cascades.count, 3);
      return [0, 1, 2].map((i) => clipOf([1, 2, 3], cascades.viewProjection(i)));
    });
    before.forEach((clip, i) => {
      for (const texels of [0, 1].map((axis) => (clip[axis] - after[i][axis]) * 256)) {
        assert(Math.abs(texels - Math.round(texels)) < 0.01);
      }
    });
  });
});
