// What the compression extensions say, checked and handed to their decoders, which load on demand.
import { messageOf } from '../../schema/text.ts';
import { entry, isGiven, type Json, object, quote, Refusal, text, whole } from './json.ts';
import type { Budget } from './limits.ts';
import type { Bytes, Source } from './source.ts';

function refuseCompressed(name: string, error: unknown): never {
  const detail = messageOf(error);
  throw new Refusal(`its ${name} data cannot be decoded (${detail}).`);
}

/** The decoder trusts its caller to keep to these. */
function isValid(mode: string, filter: string, stride: number, count: number): boolean {
  if (mode === 'TRIANGLES' || mode === 'INDICES') {
    return filter === 'NONE' && [2, 4].includes(stride) && (mode === 'INDICES' || count % 3 === 0);
  }
  if (mode !== 'ATTRIBUTES' || stride % 4 || stride === 0 || stride > 256) return false;
  if (filter === 'OCTAHEDRAL' || filter === 'COLOR') return stride <= 8;
  return filter === 'QUATERNION' ? stride === 8 : filter === 'NONE' || filter === 'EXPONENTIAL';
}

export async function unpackMeshopt(packed: Json, bytes: Bytes, budget: Budget): Promise<Bytes> {
  const [count, stride] = [whole(packed, 'count'), whole(packed, 'byteStride')];
  const [mode, filter] = [text(packed.mode), text(packed.filter) || 'NONE'];
  if (!isValid(mode, filter, stride, count)) {
    throw new Refusal(`its meshopt settings ${quote([mode, filter, stride, count])} do not agree.`);
  }
  budget.spend(count * stride);
  return import('../decoders/meshopt.ts')
    .then(({ decodeMeshopt }) =>
      decodeMeshopt({ bytes: bytes.slice(), count, stride, mode, filter }),
    )
    .catch((error) => refuseCompressed('meshopt', error));
}

/** A Draco primitive in the form of an uncompressed one, with accessors of its own. */
export interface UnpackedPrimitive {
  readonly source: Source;
  /** The accessor of each attribute that was compressed. */
  readonly accessors: ReadonlyMap<string, number>;
  readonly indices?: Uint32Array;
}

export async function unpackDraco(
  { json, budget, view }: Source,
  primitive: Json,
  packed: Json,
): Promise<UnpackedPrimitive> {
  const [declared, ids] = [object(primitive.attributes), object(packed.attributes)];
  const names = Object.keys(ids).filter((name) => isGiven(declared[name]));
  const described = names.map((name) => entry(json, 'accessors', declared[name]));
  const job = {
    bytes: view(packed.bufferView).slice(),
    attributes: described.map(({ componentType }, i) => ({
      id: whole(ids, names[i]),
      componentType,
    })),
    maxBytes: budget.left,
  };
  const { count, attributes, indices } = await import('../decoders/draco.ts')
    .then(({ decodeDraco }) => decodeDraco(job))
    .catch((error) => refuseCompressed('Draco', error));
  budget.spend(indices?.byteLength ?? 0);
  const accessors = described.map(({ componentType, normalized }, bufferView) => {
    const { size } = attributes[bufferView];
    return {
      componentType,
      normalized,
      bufferView,
      count,
      type: size > 1 ? `VEC${size}` : 'SCALAR',
    };
  });
  return {
    source: {
      json: { accessors, bufferViews: accessors.map(() => ({})) },
      budget,
      view: (index) => attributes[Number(index)].bytes,
    },
    accessors: new Map(names.map((name, i) => [name, i])),
    indices,
  };
}
