// Writes a character of rigid parts on a tree of nodes, with its clips.
import { NodeIO } from '@gltf-transform/core';
import { quat } from 'gl-matrix';
import { MeshBuilder } from './mesh-builder.js';
import { writeGlb } from './write-glb.js';

const KEYS = 24;

/** Swings between -1 and 1, `cycles` times in a clip. */
export const wave = (share, cycles = 1, lag = 0) => Math.sin((share * cycles - lag) * 2 * Math.PI);

function addClip(document, nodes, name, { seconds, at }) {
  const [buffer] = document.getRoot().listBuffers();
  const floats = (type, values) =>
    document.createAccessor('', buffer).setType(type).setArray(new Float32Array(values.flat()));
  const shares = Array.from({ length: KEYS + 1 }, (_, key) => key / KEYS);
  const input = floats(
    'SCALAR',
    shares.map((share) => share * seconds),
  );
  const clip = document.createAnimation(name);
  function animate(part, path, valueOf) {
    const output = floats(path === 'rotation' ? 'VEC4' : 'VEC3', shares.map(at).map(valueOf));
    const sampler = document.createAnimationSampler().setInput(input).setOutput(output);
    const channel = document.createAnimationChannel().setSampler(sampler).setTargetPath(path);
    clip.addSampler(sampler).addChannel(channel.setTargetNode(nodes[part]));
  }
  for (const part of Object.keys(nodes).filter((part) => at(0)[part])) {
    animate(part, 'rotation', (pose) => quat.fromEuler([], ...pose[part], 'yxz'));
  }
  const [x, y, z] = nodes.body.getTranslation();
  animate('body', 'translation', ({ rise = 0 }) => [x, y + rise, z]);
  animate('eyes', 'scale', ({ open = 1 }) => [1, open, 1]);
}

/**
 * Each of `parts` is `[shape, parent, position]`, and two are called `body` and `eyes`. A clip's
 * `at(share)` gives the parts' turns in degrees, the body's `rise` and how far the eyes are `open`.
 */
export async function writeFigure(path, { parts, clips }) {
  const objects = Object.entries(parts).map(([name, [shape, , position]]) => {
    const mesh = new MeshBuilder();
    shape(mesh);
    return { name, mesh, copies: [{ position }] };
  });
  await writeGlb(path, objects);
  const io = new NodeIO();
  const document = await io.read(path);
  const all = document.getRoot().listNodes();
  const nodes = Object.fromEntries(all.map((node) => [node.getName(), node]));
  for (const [name, [, parent]] of Object.entries(parts)) nodes[parent]?.addChild(nodes[name]);
  for (const [name, clip] of Object.entries(clips)) addClip(document, nodes, name, clip);
  await io.write(path, document);
}
