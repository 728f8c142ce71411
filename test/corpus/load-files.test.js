import { expect } from 'chai';
import fc from 'fast-check';
import { fetchBytes } from '../../src/assets/fetch-bytes.ts';
import { loadModel } from '../../src/assets/gltf/load-model.ts';
import { loadImage } from '../../src/assets/images/load-image.ts';
import { AssetError } from '../../src/assets/loader.ts';
import { contextOf, expectClose, expectSound, failureOf } from '../assets/gltf/loading.js';

const paths = await (await fetch('/corpus/')).json();
const index = await (await fetch('/corpus/khronos-generator/index.json')).json();
const refused = index.filter(({ loadable }) => !loadable).map(({ file }) => file);

async function load(loader, path, formats) {
  const context = contextOf({ name: new URL(`/corpus/${path}`, location.href), formats });
  context.fetchBytes = (url) => fetchBytes(url, context);
  const asset = await loader(await context.fetchBytes(context.url), context);
  expect(context.reports).to.eql([]);
  return asset;
}

describe('the models of the corpus', () => {
  const models = paths.filter((path) => /\.gl(b|tf)$/.test(path));

  it('are all here', () => {
    expect(models).to.include.members(index.map(({ file }) => `khronos-generator/${file}`));
  });

  for (const path of models) {
    if (refused.some((file) => path.endsWith(file))) {
      it(`refuse ${path}`, () => failureOf(load(loadModel, path)));
      continue;
    }
    it(`load ${path}`, async () => {
      const model = await load(loadModel, path);
      expectSound(model);
      expect(model.nodes.flatMap(({ primitives }) => primitives)).to.not.have.length(0);
    });
  }

  it('decode Draco to the bounds that the file states', async () => {
    const path = 'compressed/DracoSparseMesh.gltf';
    const { min, max } = (await (await fetch(`/corpus/${path}`)).json()).accessors[1];
    const { nodes } = await load(loadModel, path);
    expectClose(nodes[0].primitives[0].geometry.bounds, [...min, ...max], 1e-4);
  });
});

describe('the images of the corpus', () => {
  for (const path of paths.filter((name) => /\.(exr|hdr)$/.test(name))) {
    it(`load ${path}`, async () => {
      const { width, height, pixels } = await load(loadImage, path);
      expect(pixels).to.have.length(width * height * 4);
      expect(pixels.every(Number.isFinite)).to.equal(true);
      expect(pixels.some((sample) => sample !== pixels[0] && sample !== 1)).to.equal(true);
    });
  }

  for (const path of paths.filter((name) => name.endsWith('.ktx2'))) {
    for (const format of ['rgba8unorm', 'bc7-rgba-unorm', 'astc-4x4-unorm', 'etc2-rgba8unorm']) {
      it(`transcode ${path} to ${format}`, async () => {
        const image = await load(loadImage, path, [format]);
        const bytesEach = format === 'rgba8unorm' ? 4 : 1;
        expect(image.format).to.equal(format);
        expect(image.levels[0]).to.have.length(image.width * image.height * bytesEach);
        expect(new Set(image.levels[0]).size).to.be.above(16);
      });
    }
  }
});

describe('compressed files of the corpus, damaged', () => {
  it('are refused where a Huffman code runs past its block', async () => {
    const response = await fetch('/corpus/openexr/Garden.exr');
    const bytes = new Uint8Array(await response.arrayBuffer()).with(241951, 151);
    expect((await failureOf(loadImage(bytes, contextOf()))).code).to.equal('corrupt-image');
  });

  for (const [loader, path, damaged = path] of [
    [loadModel, 'compressed/DracoSparseMesh.gltf', 'compressed/DracoSparseMesh.bin'],
    [loadModel, 'compressed/BoxMeshopt.glb'],
    [loadImage, 'compressed/test_etc1s.ktx2'],
    [loadImage, 'compressed/test_uastc.ktx2'],
    [loadImage, 'openexr/GrayRampsDiagonal.exr'],
  ]) {
    it(`load or are refused: ${damaged}`, async () => {
      const read = (name) => fetchBytes(`${location.origin}/corpus/${name}`, contextOf());
      const [file, whole] = await Promise.all([read(path), read(damaged)]);
      const places = fc.oneof(fc.nat(400), fc.nat(whole.length - 1));
      let refusals = 0;
      const property = fc.asyncProperty(places, fc.option(fc.nat(255)), async (at, value) => {
        const bytes = value === null ? whole.slice(0, at) : whole.with(at, value);
        const context = { ...contextOf(), fetchBytes: async () => bytes };
        await loader(damaged === path ? bytes : file, context).catch((error) => {
          expect(error).to.be.instanceOf(AssetError);
          refusals++;
        });
      });
      await fc.assert(property, { seed: 5, numRuns: 40 });
      expect(refusals).to.be.above(0);
      await load(loader, path);
    });
  }
});
