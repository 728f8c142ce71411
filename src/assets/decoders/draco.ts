import decoder from 'decoder:draco';
import type { Decoder, DecoderModule, Mesh } from 'draco3d';
import { offload } from './offload.ts';
import { withWasm } from './wasm.ts';

interface DracoJob {
  readonly bytes: Uint8Array;
  /** Each attribute's id in the data, and the glTF component type to give it. */
  readonly attributes: readonly { readonly id: number; readonly componentType: unknown }[];
  readonly maxBytes: number;
}

interface DracoMesh {
  readonly count: number;
  readonly indices?: Uint32Array;
  /** Tightly packed, with the numbers in each element. */
  readonly attributes: readonly { bytes: Uint8Array<ArrayBuffer>; size: number }[];
}

const dataTypes = new Map<unknown, readonly [Extract<keyof DecoderModule, `DT_${string}`>, number]>(
  [
    [5120, ['DT_INT8', 1]],
    [5121, ['DT_UINT8', 1]],
    [5122, ['DT_INT16', 2]],
    [5123, ['DT_UINT16', 2]],
    [5125, ['DT_UINT32', 4]],
  ],
);

function extract(draco: DecoderModule, reader: Decoder, mesh: Mesh, job: DracoJob): DracoMesh {
  let bytesLeft = job.maxBytes;
  function copyOut(length: number, write: (pointer: number) => void): Uint8Array<ArrayBuffer> {
    const pointer = (bytesLeft -= length) >= 0 && draco._malloc(length || 1);
    if (!pointer) throw new Error('it unpacks to too much');
    write(pointer);
    const bytes = new Uint8Array(draco.HEAPU8.subarray(pointer, pointer + length));
    draco._free(pointer);
    return bytes;
  }

  const count = mesh.num_points();
  const attributes = job.attributes.map(({ id, componentType }) => {
    const attribute = reader.GetAttributeByUniqueId(mesh, id);
    if (!('ptr' in attribute && attribute.ptr)) throw new Error(`it has no attribute ${id}`);
    const [type, componentBytes] = dataTypes.get(componentType) ?? ['DT_FLOAT32', 4];
    const size = attribute.num_components();
    const length = count * size * componentBytes;
    const bytes = copyOut(length, (pointer) =>
      reader.GetAttributeDataArrayForAllPoints(mesh, attribute, draco[type], length, pointer),
    );
    return { bytes, size };
  });
  const length = mesh.num_faces() * 12;
  if (!length) return { count, attributes };
  const indices = copyOut(length, (at) => reader.GetTrianglesUInt32Array(mesh, length, at));
  return { count, attributes, indices: new Uint32Array(indices.buffer) };
}

function decode(draco: DecoderModule, job: DracoJob): DracoMesh {
  const reader = new draco.Decoder();
  const buffer = new draco.DecoderBuffer();
  // To Draco a mesh is a point cloud with faces, so this holds either.
  const mesh = new draco.Mesh();
  try {
    buffer.Init(new Int8Array(job.bytes.buffer), job.bytes.length);
    const status =
      reader.GetEncodedGeometryType(buffer) === draco.POINT_CLOUD
        ? reader.DecodeBufferToPointCloud(buffer, mesh)
        : reader.DecodeBufferToMesh(buffer, mesh);
    if (!status.ok()) throw new Error(status.error_msg());
    return extract(draco, reader, mesh, job);
  } finally {
    for (const owned of [mesh, buffer, reader]) draco.destroy(owned);
  }
}

export const decodeDraco = offload('Draco', import.meta.url, withWasm(decoder, decode));
