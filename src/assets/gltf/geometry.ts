import { boundsOf, type Geometry } from '../../render/geometry.ts';
import { readAccessor } from './accessors.ts';
import { type AttributeKind, attributeKinds, mergeInfluences } from './attributes.ts';
import { unpackDraco } from './compression.ts';
import { extension, isGiven, type Json, list, object, Refusal, whole } from './json.ts';
import type { Budget } from './limits.ts';
import { memo } from './memo.ts';
import type { Source } from './source.ts';
import { renumber, toList } from './topology.ts';

const TRIANGLES = 4;

/** Where a primitive's vertices come from: accessors, or a decoder. */
interface Vertices {
  readonly indices?: Uint32Array;
  attribute(name: string, kind: AttributeKind): Float32Array | undefined;
}

/** The two TEXCOORD numbers that become a geometry's first and second UVs. */
export type UvSets = readonly [number, number];

type ReadAttribute = (accessor: unknown, kind: AttributeKind) => Float32Array | undefined;

function gather(values: Float32Array, size: number, kept: Uint32Array): Float32Array {
  const gathered = new Float32Array(kept.length * size);
  for (let i = 0; i < gathered.length; i++) {
    gathered[i] = values[kept[Math.floor(i / size)] * size + (i % size)];
  }
  return gathered;
}

function assemble(
  primitive: Json,
  uvSets: UvSets,
  vertices: Vertices,
  read: ReadAttribute,
  budget: Budget,
): Geometry | undefined {
  const allPositions = vertices.attribute('POSITION', attributeKinds.position);
  if (!allPositions?.length) return undefined;
  const count = allPositions.length / 3;
  const { topology, indices } = toList(
    whole(primitive, 'mode', TRIANGLES),
    vertices.indices,
    count,
    budget,
  );
  if (indices?.length === 0) return undefined;

  // Some exporters give all primitives one pool of vertices, which each would upload whole.
  const kept = indices && indices.length < count ? renumber(indices) : undefined;
  const keptCount = kept?.length ?? count;
  function fit(values: Float32Array, size: number): Float32Array {
    if (values.length < count * size) {
      throw new Refusal(
        `a mesh has ${count} positions but an attribute of ${values.length / size}.`,
      );
    }
    if (!kept) return values.length > count * size ? values.subarray(0, count * size) : values;
    budget.spend(keptCount * size * 4);
    return gather(values, size, kept);
  }
  function attribute(name: string, kind: AttributeKind): Float32Array | undefined {
    const values = vertices.attribute(name, kind);
    return values && fit(values, kind.size);
  }
  function change(accessor: unknown, kind: AttributeKind): Float32Array | undefined {
    const values = read(accessor, kind);
    return values && fit(values, kind.size);
  }

  const influences = [0, 1, 2].flatMap((set) => {
    const joints = attribute(`JOINTS_${set}`, attributeKinds.influence);
    const weights = attribute(`WEIGHTS_${set}`, attributeKinds.influence);
    return joints && weights ? [{ joints, weights }] : [];
  });
  // Measuring the bounds is charged too: many primitives can share the same positions.
  budget.spend(keptCount * (influences.length ? 28 : 4));
  const morphTargets = list(primitive.targets).map((target) => ({
    positions: change(object(target).POSITION, attributeKinds.position),
    normals: change(object(target).NORMAL, attributeKinds.normalChange),
  }));
  const positions = fit(allPositions, 3);
  const normals = attribute('NORMAL', attributeKinds.normal);
  return {
    topology,
    positions,
    normals,
    tangents: normals && attribute('TANGENT', attributeKinds.tangent),
    uvs: attribute(`TEXCOORD_${uvSets[0]}`, attributeKinds.uv),
    secondUvs: attribute(`TEXCOORD_${uvSets[1]}`, attributeKinds.uv),
    colors: attribute('COLOR_0', attributeKinds.color),
    ...(influences.length ? mergeInfluences(influences) : {}),
    morphTargets: morphTargets.length ? morphTargets : undefined,
    indices: indices && keptCount <= 0xffff ? new Uint16Array(indices) : indices,
    bounds: boundsOf(positions),
  };
}

function readAttribute(source: Source, accessor: unknown, kind: AttributeKind): Float32Array {
  const values = readAccessor(source, accessor, kind, Float32Array);
  kind.clean(values);
  return values;
}

/** Gives a primitive's geometry, or nothing where it has nothing to draw. */
export function geometryReader(
  source: Source,
): (primitive: Json, uvSets: UvSets) => Promise<Geometry | undefined> {
  const readerOf = memo((kind: AttributeKind) =>
    memo((accessor: unknown) => readAttribute(source, accessor, kind)),
  );
  const read: ReadAttribute = (accessor, kind) =>
    isGiven(accessor) ? readerOf(kind)(accessor) : undefined;
  const dracoOf = (primitive: Json): Json | undefined =>
    extension(primitive, 'KHR_draco_mesh_compression');

  async function readGeometry(primitive: Json, uvSets: UvSets): Promise<Geometry | undefined> {
    const packed = dracoOf(primitive);
    const draco = packed && (await unpackDraco(source, primitive, packed));
    const vertices: Vertices = {
      indices:
        !draco && isGiven(primitive.indices)
          ? readAccessor(source, primitive.indices, { size: 1 }, Uint32Array)
          : draco?.indices,
      attribute: (name, kind) =>
        draco?.accessors.has(name)
          ? readAttribute(draco.source, draco.accessors.get(name), kind)
          : read(object(primitive.attributes)[name], kind),
    };
    // Draco's faces are a list, even where the primitive was a strip.
    const mode = draco?.indices ? TRIANGLES : primitive.mode;
    return assemble({ ...primitive, mode }, uvSets, vertices, read, source.budget);
  }

  return memo(readGeometry, (primitive, uvSets) => {
    const { attributes, indices, mode, targets } = primitive;
    return JSON.stringify([attributes, indices, mode, targets, dracoOf(primitive), uvSets]);
  });
}
