import { expect } from 'chai';
import { loadModel, modelLoader } from '../../../src/assets/gltf/load-model.ts';
import { concat, dataUri, encode, GltfBuilder, png, TRIANGLE } from '../../support/gltf.js';
import { contextOf, failureOf, FOLDER } from './loading.js';

describe('the files of a glTF model', () => {
  let image;
  before(async () => (image = await png(1, 1, [255, 0, 0, 255])));

  async function loadTextured(source, files, loader = loadModel) {
    const gltf = new GltfBuilder();
    const material = {
      emissiveFactor: [1, 1, 1],
      emissiveTexture: { index: gltf.texture(source) },
    };
    gltf.meshNode({ material: gltf.add('materials', material) });
    const context = contextOf({ files });
    const { nodes } = await loader(gltf.gltf(), context);
    return { ...context, ...nodes[0].primitives[0].material };
  }

  for (const [uri, path] of [
    ['façade 1.png', '/models/façade 1.png'],
    ['fa%C3%A7ade%201.png', '/models/façade 1.png'],
    ['Material #25 100%.png', '/models/Material #25 100%.png'],
    ['..\\maps\\a.png', '/maps/a.png'],
    ['/maps/a.png?v=1/2', '/maps/a.png'],
    ['C:\\Users\\me\\a.png', '/models/a.png'],
    ['C%3A%5Cart%5Ca.png', '/models/a.png'],
    ['\\\\studio\\share\\a.png', '/models/a.png'],
    ['/Users/me/a.png', '/models/a.png'],
    ['file:///home/me/a.png', '/models/a.png'],
  ]) {
    it(`finds ${uri} at the first try`, async () => {
      const { emissiveMap, fetched } = await loadTextured(uri, { [path]: image });
      expect(emissiveMap.image.width).to.equal(1);
      expect(fetched).to.have.length(1);
      expect(new URL(fetched[0]).origin).to.equal(new URL(FOLDER).origin);
    });
  }

  it('looks by name in the given folder, then beside the model', async () => {
    const loader = modelLoader({ textureFolder: 'maps' });
    const { fetched, reports } = await loadTextured(
      'old/a.png',
      { '/models/a.png': image },
      loader,
    );
    expect(fetched).to.eql(['old/a.png', 'maps/a.png', 'a.png'].map((path) => FOLDER + path));
    expect(reports).to.eql([]);
    expect(modelLoader({ textureFolder: 'maps' })).to.equal(loader);
  });

  it('decodes data: URIs without fetching them', async () => {
    const { emissiveMap, fetched } = await loadTextured(dataUri(image).replaceAll('=', '%3D'));
    expect(emissiveMap.image.width).to.equal(1);
    expect(fetched).to.eql([]);
  });

  it('reports a missing or corrupt texture, and loads without it', async () => {
    for (const [source, message] of [
      ['gone.png', /gone\.png.*404/],
      [image.slice(0, 40), /images\[0\].*PNG image cannot be decoded/],
      ['data:image/png;base64,@', /base64/],
    ]) {
      const { emissiveMap, emissive, reports } = await loadTextured(source);
      expect([emissiveMap, emissive]).to.eql([undefined, [0, 0, 0]]);
      expect(reports).to.have.length(1);
      expect(reports[0].message).to.match(message);
    }
  });

  it('reads a .gltf with a byte order mark and a .bin, which it cannot do without', async () => {
    const gltf = new GltfBuilder();
    gltf.meshNode();
    const bytes = concat(encode('\ufeff\r\n'), gltf.gltf('my model.bin'));
    const files = { '/models/my model.bin': gltf.binary };
    const { nodes } = await loadModel(bytes, contextOf({ files }));
    expect([...nodes[0].primitives[0].geometry.positions]).to.eql(TRIANGLE);
    expect((await failureOf(loadModel(bytes, contextOf()))).url).to.equal(
      `${FOLDER}my%20model.bin`,
    );
  });

  it('reads a .glb whose JSON is not padded', async () => {
    const gltf = new GltfBuilder();
    gltf.meshNode();
    const padded = gltf.glb();
    const bytes = concat(padded.subarray(0, 20), encode(' '), padded.subarray(20));
    const header = new Uint32Array(bytes.buffer, 0, 4);
    header.set([header[2] + 1, header[3] + 1], 2);
    const { nodes } = await loadModel(bytes, contextOf());
    expect([...nodes[0].primitives[0].geometry.positions]).to.eql(TRIANGLE);
  });

  it('reads a .glb from the middle of a larger buffer', async () => {
    const gltf = new GltfBuilder();
    gltf.meshNode();
    const { nodes } = await loadModel(concat([1], gltf.glb()).subarray(1), contextOf());
    expect([...nodes[0].primitives[0].geometry.positions]).to.eql(TRIANGLE);
  });
});
