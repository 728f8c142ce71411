import { expect } from 'chai';
import { encode, GltfBuilder, png } from '../../support/gltf.js';
import { expectClose, firstPrimitive, load } from './loading.js';

describe('glTF materials', () => {
  let image;
  before(async () => (image = await png(1, 1, [255, 0, 0, 255])));

  async function materialOf(describe) {
    const gltf = new GltfBuilder();
    const map = { index: gltf.texture(image) };
    gltf.meshNode({ material: gltf.add('materials', describe(map, gltf)) });
    return (await firstPrimitive(gltf)).material;
  }

  it("gives a primitive without one glTF's default", async () => {
    const gltf = new GltfBuilder();
    gltf.meshNode();
    const { material } = await firstPrimitive(gltf);
    expect(material).to.deep.include({ baseColor: [1, 1, 1, 1], metalness: 1, roughness: 1 });
  });

  it('reads the core fields and the extensions', async () => {
    const material = await materialOf((map) => ({
      pbrMetallicRoughness: { metallicFactor: 0.25, metallicRoughnessTexture: map },
      normalTexture: { ...map, scale: 2 },
      occlusionTexture: { ...map, strength: 0.5, texCoord: 1 },
      emissiveFactor: [1, 0.5, 0],
      alphaMode: 'MASK',
      extensions: {
        KHR_materials_emissive_strength: { emissiveStrength: 4 },
        KHR_materials_ior: { ior: 2 },
        KHR_materials_specular: { specularFactor: 0.5, specularColorTexture: map },
        KHR_materials_clearcoat: { clearcoatFactor: 1, clearcoatRoughnessFactor: 0.5 },
        KHR_materials_sheen: { sheenColorFactor: [0, 1, 0] },
        KHR_materials_transmission: { transmissionFactor: 1 },
        KHR_materials_volume: { thicknessFactor: 3, attenuationDistance: 1e300 },
        VENDOR_unknown: {},
      },
    }));
    expect(material).to.deep.include({ metalness: 0.25, normalScale: 2, occlusionStrength: 0.5 });
    expect(material).to.deep.include({ emissive: [4, 2, 0], alphaMode: 'mask', ior: 2 });
    expect([material.normalMap.uvSet, material.occlusionMap.uvSet]).to.eql([0, 1]);
    expect(material.specular.colorMap.image).to.equal(material.metallicRoughnessMap.image);
    expect(material.clearcoat).to.include({ factor: 1, roughness: 0.5 });
    expect(material.sheen.color).to.eql([0, 1, 0]);
    expect(material.transmission).to.include({ thickness: 3, attenuationDistance: undefined });
  });

  it('reads specular-glossiness and unlit', async () => {
    const older = { diffuseFactor: [1, 0, 0, 1], glossinessFactor: 0.25 };
    const material = await materialOf(() => ({
      extensions: { KHR_materials_pbrSpecularGlossiness: older, KHR_materials_unlit: {} },
    }));
    expect(material).to.deep.include({ baseColor: [1, 0, 0, 1], unlit: true });
    expect(material.specularGlossiness.glossiness).to.equal(0.25);
  });

  it('reads samplers and texture transforms', async () => {
    const transform = { offset: [5, 6], scale: [2, 3], rotation: Math.PI / 2, texCoord: 1 };
    const { emissiveMap } = await materialOf((map, gltf) => {
      gltf.json.textures[0].sampler = gltf.add('samplers', { minFilter: 9728, wrapT: 33648 });
      return { emissiveTexture: { ...map, extensions: { KHR_texture_transform: transform } } };
    });
    expectClose(emissiveMap.transform, [0, 3, 5, -2, 0, 6]);
    expect(emissiveMap.uvSet).to.equal(1);
    expect(emissiveMap.sampler).to.eql({
      magFilter: 'linear',
      minFilter: 'nearest',
      mipmapFilter: 'none',
      wrapU: 'repeat',
      wrapV: 'mirror-repeat',
    });
  });

  it("prefers an extension's image, and falls back to the plain one", async () => {
    const webp = await png(2, 1, Array(8).fill(255), 'image/webp');
    for (const [bytes, width] of [
      [webp, 2],
      [encode('broken'), 1],
    ]) {
      const { normalMap } = await materialOf((map, gltf) => {
        const source = gltf.add('images', { bufferView: gltf.view(bytes) });
        gltf.json.textures[0].extensions = { EXT_texture_webp: { source } };
        return { normalTexture: map };
      });
      expect(normalMap.image.width).to.equal(width);
    }
  });

  it('moves a third UV set into one of the two that geometry has', async () => {
    const gltf = new GltfBuilder();
    const normalTexture = { index: gltf.texture(image), texCoord: 2 };
    const attributes = { TEXCOORD_2: gltf.accessor([1, 2, 3, 4, 5, 6], 'VEC2') };
    gltf.meshNode({ attributes, material: gltf.add('materials', { normalTexture }) });
    const { geometry, material } = await firstPrimitive(gltf);
    expect(material.normalMap.uvSet).to.equal(0);
    expect([...geometry.uvs]).to.eql([1, 2, 3, 4, 5, 6]);
  });

  it('makes one object of equal materials and images', async () => {
    const gltf = new GltfBuilder();
    for (const [name, uri] of Object.entries({ a: 'a.png', copy: './a.png', b: 'b.png' })) {
      const normalTexture = { index: gltf.texture(uri) };
      gltf.meshNode({ material: gltf.add('materials', { name, normalTexture }) });
    }
    const files = { '/models/a.png': image, '/models/b.png': image };
    const [a, copy, b] = (await load(gltf, { files })).nodes.map((n) => n.primitives[0].material);
    expect(copy).to.equal(a);
    expect(b).to.not.equal(a);
  });

  it('maps variants to materials', async () => {
    const gltf = new GltfBuilder();
    const variants = [{ name: 'Day' }, { name: 'Night' }];
    gltf.json.extensions = { KHR_materials_variants: { variants } };
    const mappings = [{ material: gltf.add('materials', { doubleSided: true }), variants: [1] }];
    gltf.meshNode({ extensions: { KHR_materials_variants: { mappings } } });
    const model = await load(gltf);
    const [primitive] = model.nodes[0].primitives;
    expect(model.variants).to.eql(['Day', 'Night']);
    expect([...primitive.variants.keys()]).to.eql(['Night']);
    expect(primitive.variants.get('Night').doubleSided).to.equal(true);
  });
});
