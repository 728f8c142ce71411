// Compresses a triangle and a texture with the real encoders, in Node.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import draco3d from 'draco3d';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { root } from '../../../scripts/lib/setup.js';
import { bytesOf, GltfBuilder, TRIANGLE } from '../../support/gltf.js';

export const ORANGE = [255, 128, 0, 255];

async function ktx2(side) {
  // The encoder is a CommonJS script inside a package of ES modules.
  const folder = join(root, 'node_modules/@loaders.gl/textures/dist/libs');
  const script = readFileSync(join(folder, 'basis_encoder.js'), 'utf8');
  const run = compileFunction(`${script}; return BASIS;`, ['require', '__dirname']);
  const basis = await run(createRequire(import.meta.url), folder)({ print() {} });
  basis.initializeBasis();
  const encoder = new basis.BasisEncoder();
  encoder.setCreateKTX2File(true);
  encoder.setUASTC(true);
  encoder.setMipGen(true);
  const pixels = Uint8Array.from({ length: side * side * 4 }, (_, i) => ORANGE[i % 4]);
  encoder.setSliceSourceImage(0, pixels, side, side, 0);
  const output = new Uint8Array(4096);
  return output.slice(0, encoder.encode(output));
}

async function addDraco(gltf, { isCloud }) {
  const draco = await draco3d.createEncoderModule();
  const [builder, mesh, encoder] = [new draco.MeshBuilder(), new draco.Mesh(), new draco.Encoder()];
  if (!isCloud) builder.AddFacesToMesh(mesh, 1, Uint32Array.of(0, 1, 2));
  const attributes = {
    POSITION: builder.AddFloatAttribute(mesh, draco.POSITION, 3, 3, Float32Array.from(TRIANGLE)),
    COLOR_0: builder.AddUInt8Attribute(mesh, draco.COLOR, 3, 3, new Uint8Array(9).fill(255)),
  };
  encoder.SetEncodingMethod(draco.MESH_SEQUENTIAL_ENCODING);
  const output = new draco.DracoInt8Array();
  const length = isCloud
    ? encoder.EncodePointCloudToDracoBuffer(mesh, false, output)
    : encoder.EncodeMeshToDracoBuffer(mesh, output);
  const bufferView = gltf.view(Int8Array.from({ length }, (_, i) => output.GetValue(i)));
  const accessor = (more) => gltf.add('accessors', { type: 'VEC3', count: 3, ...more });
  gltf.meshNode({
    mode: isCloud ? 0 : 4,
    attributes: {
      POSITION: accessor({ componentType: 5126 }),
      COLOR_0: accessor({ componentType: 5121, normalized: true }),
    },
    extensions: { KHR_draco_mesh_compression: { bufferView, attributes } },
  });
}

async function addMeshopt(gltf, material) {
  await MeshoptEncoder.ready;
  const plain = bytesOf(Float32Array.from(TRIANGLE));
  const bufferView = gltf.view(MeshoptEncoder.encodeGltfBuffer(plain, 3, 12, 'ATTRIBUTES'));
  const packed = { ...gltf.json.bufferViews.pop(), byteStride: 12, count: 3, mode: 'ATTRIBUTES' };
  const extensions = { EXT_meshopt_compression: packed };
  gltf.add('bufferViews', { buffer: 1, byteLength: plain.length, extensions });
  const POSITION = gltf.add('accessors', {
    bufferView,
    type: 'VEC3',
    componentType: 5126,
    count: 3,
  });
  gltf.meshNode({ attributes: { POSITION }, material });
}

/** Three triangles' vertices: meshopt with two KTX2 textures, a Draco mesh and a Draco cloud. */
export async function compressedModel() {
  const gltf = new GltfBuilder();
  const map = async (side) => {
    const source = gltf.add('images', { bufferView: gltf.view(await ktx2(side)) });
    return { index: gltf.add('textures', { extensions: { KHR_texture_basisu: { source } } }) };
  };
  const material = { emissiveTexture: await map(8), normalTexture: await map(6) };
  await addMeshopt(gltf, gltf.add('materials', material));
  await addDraco(gltf, { isCloud: false });
  await addDraco(gltf, { isCloud: true });
  return gltf.glb();
}
