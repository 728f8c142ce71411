import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { black, blue, covering, expectGrid, green, red, texels, useKit, white } from './kit.js';

/** Each instance is a quad over one column of four. */
const columns = (type = 'vec4f') => `
  struct Corner { @builtin(position) position: vec4f, @location(0) color: vec4f }
  @vertex fn vertexMain(
    @builtin(instance_index) column: u32, @location(0) corner: vec2f, @location(3) color: ${type},
  ) -> Corner {
    let x = (corner.x + f32(column)) / 2.0 - 1.0;
    return Corner(vec4f(x, corner.y * 2.0 - 1.0, 0.0, 1.0), vec4f(color));
  }
  @fragment fn fragmentMain(in: Corner) -> @location(0) vec4f { return in.color; }`;

const layouts = (format, stride) => [
  { stride: 8, attributes: [{ location: 0, format: 'float32x2', offset: 0 }] },
  { stride, perInstance: true, attributes: [{ location: 3, format, offset: 0 }] },
];

describe('buffers', () => {
  onEachBackend(
    (context) => {
      const kit = useKit(context);

      async function quads({ format = 'unorm8x4', stride = 4, type, indices = Uint16Array } = {}) {
        const vertexBuffers = layouts(format, stride);
        const pipeline = await kit.pipeline(columns(type), { vertexBuffers });
        const corners = kit.buffer('vertex', new Float32Array([0, 0, 1, 0, 0, 1, 1, 1]));
        const order = kit.buffer('index', new indices([0, 1, 2, 2, 1, 3]));
        return (colors, count, offset) => (pass) => {
          pass.setVertexBuffer(0, corners);
          pass.setVertexBuffer(1, colors, offset);
          pass.setIndexBuffer(order, `uint${indices.BYTES_PER_ELEMENT * 8}`);
          pass.setPipeline(pipeline);
          pass.drawIndexed(6, count);
        };
      }

      for (const indices of [Uint16Array, Uint32Array]) {
        it(`draws instances from changing buffers and offsets, by ${indices.name}`, async () => {
          const draw = await quads({ indices });
          const first = kit.buffer('vertex', texels(red, green, blue, white));
          const picture = kit.show({}, draw(first, 3), draw(first, 1, 12));
          expectGrid(picture, [[white, green, blue, black]]);
          first.destroy();
          const second = kit.buffer('vertex', texels(blue, red));
          expectGrid(kit.show({}, draw(second, 2)), [[blue, red, black, black]]);
        });
      }

      for (const [format, data, type] of [
        ['float32x4', new Float32Array([1, 0, 0, 1])],
        ['float32x3', new Float32Array([1, 0, 0])],
        ['float32', new Float32Array([1])],
        ['snorm8x4', new Int8Array([127, -127, 0, 127])],
        ['snorm16x4', new Int16Array([32767, -32767, 0, 32767])],
        ['unorm16x4', new Uint16Array([65535, 255, 0, 65535])],
        ['uint8x4', new Uint8Array([1, 0, 0, 1]), 'vec4u'],
        ['uint16x4', new Uint16Array([1, 0, 0, 1]), 'vec4u'],
        ['uint32', new Uint32Array([1]), 'vec4u'],
      ]) {
        it(`reads ${format} attributes`, async () => {
          const draw = await quads({ format, stride: data.byteLength, type });
          expectGrid(kit.show({}, draw(kit.buffer('vertex', data), 1)), [
            [red, black, black, black],
          ]);
        });
      }

      it('repeats one element when the stride is 0', async () => {
        const draw = await quads({ stride: 0 });
        const picture = kit.show({}, draw(kit.buffer('vertex', texels(red)), 4));
        expectGrid(picture, [[red, red, red, red]]);
      });

      it('writes only the elements asked for', async () => {
        const draw = await quads();
        const colors = kit.buffer('vertex', texels(red, red, red, red));
        colors.write(4, texels(white, green, white), 4, 4);
        colors.write(8, texels(white, white), 0, 0);
        colors.write(12, texels(white, blue), 4);
        expectGrid(kit.show({}, draw(colors, 4)), [[red, green, red, blue]]);
      });

      it('binds uniform ranges by group, for both stages', async () => {
        const globals = `struct Tint { rgb: vec3f }
          @group(0) @binding(0) var<uniform> alpha: f32;
          @group(1) @binding(0) var<uniform> tint: Tint;`;
        const layout = [{ type: 'uniform' }];
        const wgsl = covering('vec4f(tint.rgb, alpha)', { globals, z: 'alpha * 2.0 - 1.5' });
        const pipeline = await kit.pipeline(wgsl, { bindings: [layout, layout] });
        const tints = new Float32Array(68);
        tints[0] = tints[65] = 1;
        const buffer = kit.buffer('uniform', tints);
        const bind = (group, resource) => (pass) =>
          pass.setBindings(group, kit.device.createBindings(layout, [resource]));
        const picture = kit.show(
          {},
          bind(0, kit.buffer('uniform', new Float32Array([1]))),
          bind(1, buffer),
          pipeline,
          (pass) => pass.setScissor(8, 0, 8, 16),
          bind(1, { buffer, byteOffset: 256, byteLength: 12 }),
          pipeline,
        );
        expectGrid(picture, [[red, green]]);
      });

      it('still draws with a buffer that is destroyed before the submit', async () => {
        const draw = await quads();
        const colors = kit.buffer('vertex', texels(green));
        const picture = kit.show({}, draw(colors, 1), () => colors.destroy());
        expectGrid(picture, [[green, black, black, black]]);
      });

      it('counts draws, triangles of all instances, and bytes', async () => {
        const { counters } = kit.device;
        const draw = await quads();
        const before = { ...counters };
        const lines = await kit.pipeline(covering('vec4f(1.0)'), { topology: 'line-list' });
        const colors = kit.buffer('vertex', texels(red, green, blue));
        const texture = kit.texture('rgba16float', { dimension: 'cube', mipLevels: 2 });
        texture.write({ x: 0, y: 0, width: 2, height: 1 }, new Uint16Array(8));
        kit.show({}, draw(colors, 3), draw(colors, 0), lines);
        const growth = Object.entries(counters).map(([name, total]) => [
          name,
          total - before[name],
        ]);
        expect(Object.fromEntries(growth)).to.deep.equal({
          drawCalls: 2,
          triangles: 6,
          uploadedBytes: 12 + 16,
          liveBytes: 12 + (16 * 16 + 8 * 8) * 6 * 8,
          pipelines: 1,
        });
        texture.destroy();
        kit.close();
        expect(counters.liveBytes).to.equal(0);
      });
    },
    { compatibility: true },
  );
});
