import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { offload } from './offload.ts';

interface MeshoptJob {
  readonly bytes: Uint8Array;
  readonly count: number;
  readonly stride: number;
  readonly mode: string;
  readonly filter: string;
}

export const decodeMeshopt = offload('meshopt', import.meta.url, async (job: MeshoptJob) => {
  await MeshoptDecoder.ready;
  const decoded = new Uint8Array(job.count * job.stride);
  MeshoptDecoder.decodeGltfBuffer(decoded, job.count, job.stride, job.bytes, job.mode, job.filter);
  return decoded;
});
