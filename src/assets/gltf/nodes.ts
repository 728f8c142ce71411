import type { ModelCamera, ModelLight, ModelNode, Skin } from '../model.ts';
import { readFinite } from './accessors.ts';
import {
  entry,
  extension,
  indexInto,
  isGiven,
  type Json,
  list,
  number,
  numbers,
  object,
  Refusal,
  text,
} from './json.ts';
import { checkLimit } from './limits.ts';
import { memo } from './memo.ts';
import type { Mesh } from './meshes.ts';
import type { Source } from './source.ts';
import { IDENTITY, readInstances, readTransform } from './transforms.ts';
import type { Tree } from './tree.ts';

function degrees(owner: Json, key: string, fallback: number, most: number): number {
  return Math.min(most, Math.max(0, (number(owner, key, fallback) * 180) / Math.PI));
}

function readLight(light: Json): ModelLight | undefined {
  const { type } = light;
  if (type !== 'directional' && type !== 'point' && type !== 'spot') return undefined;
  const outerAngle = degrees(object(light.spot), 'outerConeAngle', Math.PI / 4, 90);
  return {
    type,
    color: numbers(light, 'color', [1, 1, 1]),
    intensity: Math.max(0, number(light, 'intensity', 1)),
    range: Math.max(0, number(light, 'range', 0)),
    innerAngle: degrees(object(light.spot), 'innerConeAngle', 0, outerAngle),
    outerAngle,
  };
}

function readCamera(camera: Json): ModelCamera {
  const isOrthographic = camera.type === 'orthographic';
  const lens = object(isOrthographic ? camera.orthographic : camera.perspective);
  const given = number(lens, 'znear', 0);
  const near = isOrthographic || given > 0 ? given : 0.1;
  const far = number(lens, 'zfar', 0);
  const range = far > near ? { near, far } : { near };
  return isOrthographic
    ? { height: Math.abs(2 * number(lens, 'ymag', 1)) || 2, ...range }
    : { fov: degrees(lens, 'yfov', 0, 179) || 50, ...range };
}

function readSkin(source: Source, index: unknown): Skin {
  const skin = entry(source.json, 'skins', index);
  const joints = list(skin.joints).map((joint) => indexInto(source.json, 'nodes', joint));
  checkLimit('joints in one skin', joints.length);
  const length = joints.length * 16;
  const matrices = isGiven(skin.inverseBindMatrices)
    ? readFinite(source, skin.inverseBindMatrices, 16, 'the inverse bind matrices')
    : Float32Array.from({ length }, (_, i) => IDENTITY[i % 16]);
  if (matrices.length < length) {
    throw new Refusal(`skins[${index}] has fewer inverse bind matrices than joints.`);
  }
  return { joints, inverseBindMatrices: matrices.subarray(0, length) };
}

export function readNodes(
  source: Source,
  tree: Tree,
  meshes: ReadonlyMap<unknown, Mesh>,
): ModelNode[] {
  const { json } = source;
  const lights = object(extension(json, 'KHR_lights_punctual'));
  const skinAt = memo((index: unknown) => readSkin(source, index));
  let placed = 0;

  function readMeshUse(node: Json, mesh: Mesh): Partial<ModelNode> {
    checkLimit('placed primitives', (placed += mesh.primitives.length));
    const skin = mesh.jointCount && isGiven(node.skin) ? skinAt(node.skin) : undefined;
    if (skin && mesh.jointCount > skin.joints.length) {
      throw new Refusal(
        `meshes[${node.mesh}] uses joint ${mesh.jointCount - 1}, ` +
          `but its skin has ${skin.joints.length} joints.`,
      );
    }
    source.budget.spend(mesh.morphTargetCount * 8);
    const weighted = node.weights ? node : entry(json, 'meshes', node.mesh);
    const instancing = extension(node, 'EXT_mesh_gpu_instancing');
    return {
      primitives: mesh.primitives,
      skin,
      morphWeights: mesh.morphTargetCount
        ? numbers(weighted, 'weights', new Array<number>(mesh.morphTargetCount).fill(0))
        : undefined,
      instances: instancing && readInstances(source, instancing),
    };
  }

  return list(json.nodes).map((value, index) => {
    const node = object(value);
    const mesh = meshes.get(node.mesh);
    const light = extension(node, 'KHR_lights_punctual')?.light;
    return {
      name: text(node.name),
      parent: tree.parents[index],
      children: tree.children[index],
      ...readTransform(node),
      primitives: [],
      ...(mesh && readMeshUse(node, mesh)),
      light: isGiven(light) ? readLight(entry(lights, 'lights', light)) : undefined,
      camera: isGiven(node.camera) ? readCamera(entry(json, 'cameras', node.camera)) : undefined,
    };
  });
}
