import { expect } from 'chai';
import fc from 'fast-check';
import { bytesOf, GltfBuilder, TRIANGLE } from '../../support/gltf.js';
import { expectClose, firstPrimitive, load } from './loading.js';

const line = (count) => Array.from({ length: count * 3 }, (_, i) => (i % 3 ? 0 : i / 3));

async function geometryOf(describe) {
  const gltf = new GltfBuilder();
  gltf.meshNode(describe(gltf));
  return (await firstPrimitive(gltf)).geometry;
}

describe('glTF geometry', () => {
  for (const [mode, topology, indices] of [
    [0, 'point-list', undefined],
    [1, 'line-list', [0, 1, 2, 3]],
    [2, 'line-list', [0, 1, 1, 2, 2, 3, 3, 4, 4, 0]],
    [3, 'line-list', [0, 1, 1, 2, 2, 3, 3, 4]],
    [4, 'triangle-list', [0, 1, 2]],
    [5, 'triangle-list', [0, 1, 2, 1, 3, 2, 2, 3, 4]],
    [6, 'triangle-list', [0, 1, 2, 0, 2, 3, 0, 3, 4]],
  ]) {
    it(`makes a ${topology} of five vertices in mode ${mode}`, async () => {
      const geometry = await geometryOf((g) => ({
        mode,
        attributes: { POSITION: g.accessor(line(5)) },
      }));
      expect(geometry.topology).to.equal(topology);
      expect(geometry.indices && [...geometry.indices]).to.eql(indices);
    });
  }

  it('reads back any accessor: each type, strided, normalised or sparse', async () => {
    const types = [
      [Int8Array, 127],
      [Uint8Array, 255],
      [Int16Array, 32767],
      [Uint16Array, 65535],
      [Uint32Array, 2 ** 32 - 1],
      [Float32Array, 1],
    ];
    const pair = fc.tuple(fc.integer(), fc.integer());
    const layout = fc.record({
      type: fc.constantFrom(...types),
      elements: fc.array(fc.tuple(pair, fc.option(pair)), { minLength: 1, maxLength: 12 }),
      gap: fc.nat(3),
      skip: fc.nat(3),
      normalized: fc.boolean(),
    });
    const property = fc.asyncProperty(layout, async ({ type, elements, gap, skip, normalized }) => {
      const [Type, one] = type;
      const stored = Type.from([
        ...Array(skip).fill(9),
        ...elements.flatMap(([base]) => [...base, ...Array(gap).fill(9)]),
      ]);
      const changed = [...elements.keys()].filter((i) => elements[i][1]);
      const { uvs } = await geometryOf((g) => {
        const sparse = {
          count: changed.length,
          indices: { bufferView: g.view(Uint8Array.from(changed)), componentType: 5121 },
          values: { bufferView: g.view(Type.from(changed.flatMap((i) => elements[i][1]))) },
        };
        const TEXCOORD_0 = g.accessor(stored, 'VEC2', {
          count: elements.length,
          byteOffset: skip * Type.BYTES_PER_ELEMENT,
          normalized,
          sparse,
        });
        g.json.bufferViews.at(-1).byteStride = (2 + gap) * Type.BYTES_PER_ELEMENT;
        return { mode: 0, attributes: { TEXCOORD_0, POSITION: g.accessor(line(elements.length)) } };
      });
      const raw = Type.from(elements.flatMap(([base, change]) => change ?? base));
      const scale = (value) => (normalized && one > 1 ? Math.max(value / one, -1) : value);
      expect([...uvs]).to.eql([...Float32Array.from(raw, scale)]);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('reads floats that are not aligned', async () => {
    const { positions, bounds } = await geometryOf((g) => {
      const bytes = Uint8Array.of(7, ...bytesOf(Float32Array.from(TRIANGLE)));
      const more = { componentType: 5126, count: 3, byteOffset: 1 };
      return { attributes: { POSITION: g.accessor(bytes, 'VEC3', more) } };
    });
    expect([...positions]).to.eql(TRIANGLE);
    expect([...bounds]).to.eql([0, 0, 0, 1, 1, 0]);
  });

  it('gives RGB colours an alpha, and repairs NaN where any value will do', async () => {
    const { colors, normals, uvs } = await geometryOf((g) => ({
      attributes: {
        COLOR_0: g.accessor(Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 255)),
        NORMAL: g.accessor([NaN, NaN, NaN, 0, 0, 0, 0, 0, 2]),
        TEXCOORD_0: g.accessor([NaN, 1, Infinity, 0, 0, 0], 'VEC2'),
      },
    }));
    expect([...colors]).to.eql([1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1]);
    expect([...normals]).to.eql([0, 1, 0, 0, 1, 0, 0, 0, 1]);
    expect([...uvs]).to.eql([0, 1, 0, 0, 0, 0]);
  });

  it('keeps the four heaviest of eight joints, summing to 1', async () => {
    const four = (g, ...first) => g.accessor([...first, ...Array(8).fill(0)], 'VEC4');
    const { joints, weights } = await geometryOf((g) => ({
      attributes: {
        JOINTS_0: four(g, 1, 2, 3, 4),
        WEIGHTS_0: four(g, 4, 0.5, 2, 1),
        JOINTS_1: four(g, 5, 6, 7, 8),
        WEIGHTS_1: four(g, 3, 0, 0, 0),
      },
    }));
    expect([...joints.subarray(0, 4)]).to.eql([1, 5, 3, 4]);
    expectClose(weights.subarray(0, 8), [0.4, 0.3, 0.2, 0.1, 1, 0, 0, 0]);
  });

  it('keeps only the vertices that a primitive uses from a shared pool', async () => {
    const geometry = await geometryOf((g) => ({
      attributes: { POSITION: g.accessor(line(100)) },
      targets: [{ POSITION: g.accessor(line(100)) }],
      indices: g.accessor(Uint8Array.of(50, 7, 9, 9, 7, 8), 'SCALAR'),
    }));
    expect([...geometry.positions]).to.eql([50, 0, 0, 7, 0, 0, 9, 0, 0, 8, 0, 0]);
    expect(geometry.morphTargets[0].positions).to.eql(geometry.positions);
    expect([...geometry.indices]).to.eql([0, 1, 2, 2, 1, 3]);
  });

  it('shares equal primitives, and leaves out those with nothing to draw', async () => {
    const gltf = new GltfBuilder();
    const attributes = { POSITION: gltf.accessor(TRIANGLE) };
    gltf.meshNode({ attributes });
    gltf.meshNode({ attributes });
    gltf.meshNode({ attributes: { POSITION: gltf.accessor(line(2)) } });
    const [first, second, empty] = (await load(gltf)).nodes;
    expect(first.primitives[0].geometry).to.equal(second.primitives[0].geometry);
    expect(empty.primitives).to.eql([]);
  });
});
