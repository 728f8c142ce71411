import { Document, NodeIO } from '@gltf-transform/core';
import { quat } from 'gl-matrix';
import { clamp } from './color.js';
import { paint } from './paint.js';

function addMaterial(document, source) {
  const { name, painter, roughness = 0.9, metalness = 0, emissive = [0, 0, 0] } = source;
  const material = document
    .createMaterial(name)
    .setRoughnessFactor(roughness)
    .setMetallicFactor(metalness)
    .setEmissiveFactor(emissive);
  if (!painter) return material;

  const texture = (use, { bytes, mimeType }) =>
    document.createTexture(`${name} ${use}`).setImage(bytes).setMimeType(mimeType);
  const { colorMap, normalMap } = paint(painter, source);
  material.setBaseColorTexture(texture('colour', colorMap));
  return normalMap
    ? material.setNormalTexture(texture('normals', normalMap))
    : material.setAlphaMode('MASK').setAlphaCutoff(0.45);
}

function addMesh(document, name, { parts }) {
  const [buffer] = document.getRoot().listBuffers();
  const accessor = (type, array) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const mesh = document.createMesh(name);
  for (const [source, { vertices, indices }] of parts) {
    const floats = (field) => new Float32Array(vertices.flatMap((vertex) => vertex[field]));
    const colors = new Uint8Array(
      vertices.flatMap(({ color }) => [...color, 1].map((value) => Math.round(clamp(value) * 255))),
    );
    const primitive = document
      .createPrimitive()
      .setMaterial(addMaterial(document, source))
      .setIndices(accessor('SCALAR', new Uint16Array(indices)))
      .setAttribute('POSITION', accessor('VEC3', floats('position')))
      .setAttribute('NORMAL', accessor('VEC3', floats('normal')))
      .setAttribute('COLOR_0', accessor('VEC4', colors).setNormalized(true));
    if (source.painter) primitive.setAttribute('TEXCOORD_0', accessor('VEC2', floats('uv')));
    mesh.addPrimitive(primitive);
  }
  return mesh;
}

/** Writes `{ name, mesh, copies }` objects. A copy has `position`, `yaw` and `scale`. */
export async function writeGlb(path, objects) {
  const document = new Document();
  document.createBuffer();
  const scene = document.createScene();
  document.getRoot().setDefaultScene(scene);
  for (const { name, mesh, copies = [{}] } of objects) {
    const shared = addMesh(document, name, mesh);
    for (const { position = [0, 0, 0], yaw = 0, scale = [1, 1, 1] } of copies) {
      const node = document.createNode(name).setMesh(shared).setTranslation(position);
      scene.addChild(node.setRotation(quat.fromEuler([], 0, yaw, 0)).setScale(scale));
    }
  }
  await new NodeIO().write(path, document);
}
