import { Document, Format, NodeIO } from '@gltf-transform/core';
import { mat4, quat, vec3 } from 'gl-matrix';
import { clamp, color } from '../../tools/color.js';
import { pack } from '../glb.js';
import { body, eyes, joints, plinth } from './body.js';
import { clips } from './moves.js';

/** Colour, roughness and metalness. Those with capitals are variants of the paint. */
const finishes = {
  paint: ['#f2762e', 0.35, 0],
  shell: ['#f1ece2', 0.4, 0],
  glass: ['#10161c', 0.15, 0],
  rubber: ['#2b2f36', 0.8, 0],
  steel: ['#c8ccd2', 0.3, 1],
  stone: ['#8d99a3', 0.9, 0],
  glow: ['#5ef2ff', 0.5, 0],
  Mint: ['#35c29a', 0.35, 0],
  Berry: ['#c2357a', 0.35, 0],
  Gold: ['#ffc94d', 0.25, 1],
};
const KEYS_PER_SECOND = 20;

const document = new Document();
const buffer = document.createBuffer();
const accessor = (type, values, Type = Float32Array) =>
  document.createAccessor().setType(type).setArray(Type.from(values.flat())).setBuffer(buffer);

const materials = new Map(
  Object.entries(finishes).map(([name, [css, roughness, metalness]]) => [
    name,
    document
      .createMaterial(name)
      .setBaseColorFactor([...color(css), 1])
      .setEmissiveFactor(color(name === 'glow' ? css : 'black'))
      .setRoughnessFactor(roughness)
      .setMetallicFactor(metalness),
  ]),
);

/** A node with a primitive for each material. `extend` adds to a primitive from its vertices. */
function meshNode(name, pieces, extend) {
  const merged = new Map();
  for (const piece of pieces) {
    for (const [material, { vertices, indices }] of piece.builder.parts) {
      if (!merged.has(material)) merged.set(material, { vertices: [], indices: [] });
      const all = merged.get(material);
      all.indices.push(...indices.map((index) => index + all.vertices.length));
      all.vertices.push(...vertices.map((vertex) => ({ ...piece, ...vertex })));
    }
  }
  const mesh = document.createMesh(name);
  for (const [material, { vertices, indices }] of merged) {
    const primitive = document
      .createPrimitive()
      .setMaterial(materials.get(material))
      .setIndices(accessor('SCALAR', indices, Uint16Array))
      .setAttribute(
        'POSITION',
        accessor(
          'VEC3',
          vertices.map(({ position }) => position),
        ),
      )
      .setAttribute(
        'NORMAL',
        accessor(
          'VEC3',
          vertices.map(({ normal }) => normal),
        ),
      );
    extend?.(primitive, vertices);
    mesh.addPrimitive(primitive);
  }
  return document.createNode(name).setMesh(mesh);
}

function addWeights(primitive, vertices) {
  const indexOf = (joint) => Object.keys(joints).indexOf(joint);
  const bends = vertices.map(({ joint, lower, position }) =>
    joint === lower ? 0 : clamp(0.5 + (joints[lower][1][1] - position[1]) * 5),
  );
  const pairs = vertices.map(({ joint, lower }, i) => [
    ...[bends[i] < 1 ? indexOf(joint) : 0, bends[i] > 0 ? indexOf(lower) : 0],
    ...[0, 0],
  ]);
  primitive.setAttribute('JOINTS_0', accessor('VEC4', pairs, Uint8Array)).setAttribute(
    'WEIGHTS_0',
    accessor(
      'VEC4',
      bends.map((bend) => [1 - bend, bend, 0, 0]),
    ),
  );
}

function addBlink(primitive, vertices) {
  const shifts = accessor(
    'VEC3',
    vertices.map(({ position }) => [0, position[1] * -0.9, 0]),
  );
  primitive.addTarget(document.createPrimitiveTarget('closed').setAttribute('POSITION', shifts));
}

function addClip(name, { seconds, at }, nodes) {
  const count = Math.round(seconds * KEYS_PER_SECOND);
  const fractions = Array.from({ length: count + 1 }, (_, i) => i / count);
  const input = accessor(
    'SCALAR',
    fractions.map((fraction) => fraction * seconds),
  );
  const poses = fractions.map((fraction) => at(fraction * 2 * Math.PI));
  const animation = document.createAnimation(name);
  function addChannel(node, path, type, valueOf) {
    const output = accessor(type, poses.map(valueOf));
    const sampler = document.createAnimationSampler().setInput(input).setOutput(output);
    const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath(path);
    animation.addSampler(sampler).addChannel(channel.setSampler(sampler));
  }
  for (const joint of Object.keys(joints).filter((joint) => poses[0][joint])) {
    addChannel(nodes[joint], 'rotation', 'VEC4', (pose) => quat.fromEuler([], ...pose[joint]));
  }
  addChannel(nodes.hips, 'translation', 'VEC3', ({ rise = 0 }) => [0, joints.hips[1][1] + rise, 0]);
  addChannel(nodes.eyes, 'weights', 'SCALAR', ({ closed = 0 }) => closed);
}

function addVariants(json) {
  const indexOf = (name) => json.materials.findIndex((material) => material.name === name);
  const variants = Object.keys(finishes).filter((name) => /^[A-Z]/.test(name));
  const mappings = variants.map((name, i) => ({ material: indexOf(name), variants: [i] }));
  const painted = json.meshes[0].primitives.find(({ material }) => material === indexOf('paint'));
  painted.extensions = { KHR_materials_variants: { mappings } };
  json.extensions = { KHR_materials_variants: { variants: variants.map((name) => ({ name })) } };
  json.extensionsUsed = ['KHR_materials_variants'];
}

/** The bytes of a skinned robot with a blink, four clips and three other coats of paint. */
export async function robot() {
  const skin = document.createSkin();
  const scene = document
    .createScene()
    .addChild(meshNode('robot', body(), addWeights).setSkin(skin));
  const nodes = { eyes: meshNode('eyes', [{ builder: eyes() }], addBlink) };
  for (const [name, [parent, place]] of Object.entries(joints)) {
    const offset = vec3.subtract([], place, joints[parent]?.[1] ?? [0, 0, 0]);
    skin.addJoint((nodes[name] = document.createNode(name).setTranslation(offset)));
    (nodes[parent] ?? scene).addChild(nodes[name]);
  }
  const unbind = ([, place]) => mat4.fromTranslation([], vec3.negate([], place));
  skin.setInverseBindMatrices(accessor('MAT4', Object.values(joints).map(unbind)));
  nodes.head.addChild(nodes.eyes.setTranslation([0, 0.275, 0.287]));
  scene.addChild(meshNode('plinth', [{ builder: plinth() }]));
  for (const [name, clip] of Object.entries(clips)) addClip(name, clip, nodes);

  const { json, resources } = await new NodeIO().writeJSON(document, { format: Format.GLB });
  addVariants(json);
  const [binary] = Object.values(resources);
  const padding = new Uint8Array(-binary.length & 3);
  const chunks = new Blob([
    Uint32Array.of(binary.length + padding.length),
    'BIN\0',
    binary,
    padding,
  ]);
  return new Uint8Array(await pack({ json, chunks }).arrayBuffer());
}
