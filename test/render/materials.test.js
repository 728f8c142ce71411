import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { expectColor } from '../support/pixels.js';
import { image, level, matte, quad, stageTests, stripes, unlit } from './stage.js';

const [red, green, blue, black, white] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

/** Fills the view with one square, and returns the colours of its left and right halves. */
async function halves(stage, material, geometry = quad(), placement = {}) {
  const id = stage.add(geometry, material, { scale: 2, ...placement });
  const picture = await stage.shoot();
  stage.scene.remove(id);
  return [picture.at(0.25, 0.5), picture.at(0.75, 0.5)];
}

function expectHalves(actual, expected, levels) {
  actual.forEach((color, i) => expectColor(color, expected[i], levels));
}

onEachBackend((context) => {
  const test = stageTests(context);

  test('shows an image upright and in its own colours', async (stage) => {
    const pixels = Uint8ClampedArray.from(
      [red, green, blue, [128, 64, 32]].flatMap((rgb) => [...rgb, 255]),
    );
    const bitmap = await createImageBitmap(new ImageData(pixels, 2));
    const corners = { kind: 'bitmap', label: 'corners', width: 2, height: 2, bitmap };
    stage.add(
      quad(),
      { ...unlit, baseColorMap: { image: corners, sampler: { magFilter: 'nearest' } } },
      { scale: 2 },
    );
    const picture = await stage.shoot();
    expectColor(picture.at(0.25, 0.25), red);
    expectColor(picture.at(0.75, 0.25), green);
    expectColor(picture.at(0.75, 0.75), [128, 64, 32], 1);
  });

  test('averages a distant texture in linear light, or uses the levels it comes with', async (stage) => {
    const checks = image(256, 256, (x, y) => ((x + y) % 2 ? white : black));
    const mapped = (each) => ({ ...unlit, baseColorMap: { image: each, sampler: {} } });
    expectHalves(await halves(stage, mapped(checks)), Array(2).fill([188, 188, 188]));
    const levels = [
      checks.levels[0],
      ...[128, 64].map((size) => image(size, size, () => green).levels[0]),
    ];
    expectHalves(await halves(stage, mapped({ ...checks, levels })), [green, green]);
  });

  test('takes HDR and compressed images', async (stage) => {
    const use = (fields) => ({
      ...unlit,
      baseColorMap: { image: { label: 'image', ...fields }, sampler: { magFilter: 'nearest' } },
    });
    const hdr = use({
      kind: 'hdr',
      width: 2,
      height: 1,
      pixels: Float32Array.of(4, 2, NaN, 1, Infinity, -1, 0, 1),
    });
    stage.output.exposure = 1 / 8;
    expectHalves(await halves(stage, hdr), [[level(0.5), level(0.25), 0], red]);

    stage.output.exposure = 1;
    // One BC7 block in mode 6 with every bit of its colours set: white.
    const block = new Uint8Array(16).fill(255).fill(0xc0, 0, 1);
    const bc7 = use({
      kind: 'levels',
      format: 'bc7-rgba-unorm',
      width: 4,
      height: 4,
      levels: [block],
    });
    expectHalves(await halves(stage, bc7), [white, white]);
    const supported = context.device.capabilities.compressedFormats.has('bc7-rgba-unorm');
    expect(stage.warnings.splice(0)).to.deep.equal(supported ? [] : ['texture-unsupported']);
  });

  test('follows UV sets, transforms and wrapping', async (stage) => {
    const map = stripes(red, green);
    const geometry = quad({ secondUvs: Float32Array.of(1, 0, 0, 0, 1, 1, 0, 1) });
    const show = (use) => halves(stage, { ...unlit, baseColorMap: { ...map, ...use } }, geometry);
    const transform = [1, 0, 0.5, 0, 1, 0];
    expectHalves(await show({ uvSet: 1 }), [green, red]);
    expectHalves(await show({ transform }), [green, green]);
    expectHalves(await show({ transform, sampler: { ...map.sampler, wrapU: 'repeat' } }), [
      green,
      red,
    ]);
  });

  test('multiplies material, vertex and instance colours', async (stage) => {
    const geometry = quad({
      colors: Float32Array.from({ length: 16 }, (_, i) => (i % 4 === 1 ? 0.5 : 1)),
    });
    const [left] = await halves(stage, { ...unlit, baseColor: [0.25, 1, 1, 1] }, geometry, {
      color: [1, 1, 0.1],
    });
    expectColor(left, [level(0.25), level(0.5), level(0.1)], 1);
  });

  test('applies metalness, occlusion and emissive maps', async (stage) => {
    stage.light({ intensity: 0 });
    stage.look({ ambient: [1, 1, 1] });
    expectHalves(
      await halves(stage, { ...matte, metalness: 1, metallicRoughnessMap: stripes(green, white) }),
      [white, black],
    );
    const occluded = { ...matte, occlusionMap: stripes(red, green), occlusionStrength: 0.5 };
    expectHalves(await halves(stage, occluded), [white, [188, 188, 188]]);
    stage.look({ ambient: [0, 0, 0] });
    expectHalves(
      await halves(stage, { ...matte, emissive: [1, 1, 0], emissiveMap: stripes(red, white) }),
      [red, [255, 255, 0]],
    );
  });

  test('bends normals the same with tangents and without, green being up', async (stage) => {
    const material = { ...matte, normalMap: stripes([218, 128, 218], [128, 218, 218]) };
    const tangents = Float32Array.from({ length: 16 }, (_, i) =>
      i % 4 === 0 || i % 4 === 3 ? 1 : 0,
    );
    const sun = stage.light();
    for (const geometry of [quad(), quad({ tangents })]) {
      sun.direction.set([-1, 0, -1]);
      expectHalves(await halves(stage, material, geometry), [white, [188, 188, 188]], 4);
      sun.direction.set([0, -1, -1]);
      expectHalves(await halves(stage, material, geometry), [[188, 188, 188], white], 4);
    }
  });

  test('follows the alpha mode', async (stage) => {
    const material = { ...unlit, baseColorMap: stripes([...white, 64], [...white, 192]) };
    expectHalves(await halves(stage, material), [white, white]);
    expectHalves(await halves(stage, { ...material, alphaMode: 'mask' }), [black, white]);
    expectHalves(await halves(stage, { ...material, alphaMode: 'mask', alphaCutoff: 0.2 }), [
      white,
      white,
    ]);
    expectHalves(
      await halves(stage, { ...material, alphaMode: 'blend' }),
      [0.25, 0.75].map((alpha) => Array(3).fill(level(alpha))),
    );
  });

  test('culls back faces, or lights them when double-sided', async (stage) => {
    stage.light();
    const turned = { turn: [0, 180, 0] };
    expectHalves(await halves(stage, matte, quad(), turned), [black, black]);
    expectHalves(await halves(stage, { ...matte, doubleSided: true }, quad(), turned), [
      white,
      white,
    ]);
  });

  test('shades triangles without normals flat, and points and lines not at all', async (stage) => {
    stage.light({ direction: [Math.sqrt(3), 0, -1] });
    const bare = { normals: undefined };
    expectHalves(await halves(stage, matte, quad(bare)), Array(2).fill([188, 188, 188]), 4);
    for (const [topology, pixels] of [
      ['point-list', 4],
      ['line-list', 96],
    ]) {
      const id = stage.add(quad({ ...bare, topology, indices: undefined }), matte, {
        at: [0.01, 0.01, 0],
      });
      expect((await stage.shoot()).share((r) => r === 255) * 96 * 96).to.be.closeTo(pixels, 2);
      stage.scene.remove(id);
    }
  });

  test('reads specular-glossiness as the metal that it describes', async (stage) => {
    stage.light({ intensity: 0.5 });
    const glossy = {
      specular: [1, 1, 1],
      glossiness: 1,
      map: stripes([...red, 102], [...blue, 51]),
    };
    const metal = {
      ...matte,
      metalness: 1,
      baseColorMap: stripes(red, blue),
      metallicRoughnessMap: stripes([0, 153, 255], [0, 204, 255]),
    };
    const expected = await halves(stage, metal);
    expect(expected[0][0]).to.be.above(expected[1][2] + 20);
    expectHalves(await halves(stage, { ...matte, specularGlossiness: glossy }), expected);
  });

  test('shows what is behind glass, tinted by its volume', async (stage) => {
    stage.light({ intensity: 0 });
    stage.add(
      quad(),
      { ...unlit, baseColorMap: stripes(white, green) },
      { at: [0, 0, -1], scale: 2 },
    );
    const glass = (transmission) => ({
      ...matte,
      roughness: 0,
      transmission: { factor: 1, ...transmission },
    });
    expectHalves(await halves(stage, glass()), [white, green], 8);
    expectHalves(await halves(stage, glass({ map: stripes(red, black) })), [white, black], 8);
    const tinted = glass({
      thickness: 0.5,
      attenuationDistance: 1,
      attenuationColor: [1, 0.25, 0],
    });
    expectHalves(
      await halves(stage, tinted),
      [
        [255, level(0.25), 0],
        [0, level(0.25), 0],
      ],
      8,
    );
  });

  test('warns of extension maps beyond the fifth', async (stage) => {
    const map = stripes(white);
    const clearcoat = { factor: 1, roughness: 1, map, roughnessMap: map, normalMap: map };
    await halves(stage, {
      ...matte,
      clearcoat,
      sheen: { color: [1, 1, 1], roughness: 1, colorMap: map, roughnessMap: map },
      specular: { factor: 1, color: [1, 1, 1], map },
    });
    expect(stage.warnings.splice(0)).to.deep.equal(['too-many-textures']);
  });
});
