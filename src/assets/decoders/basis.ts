import decoder from 'decoder:basis';
import { offload } from './offload.ts';
import { withWasm } from './wasm.ts';

/** Basis Universal's number for each format. */
const targets = {
  'astc-4x4-unorm': 10,
  'bc7-rgba-unorm': 6,
  'etc2-rgba8unorm': 1,
  rgba8unorm: 13,
};
type Target = keyof typeof targets;

interface Ktx2File {
  isValid(): boolean;
  isETC1S(): boolean;
  isHDR(): boolean;
  getLevels(): number;
  startTranscoding(): boolean;
  /** Takes the level, layer, face and target. */
  getImageTranscodedSizeInBytes(...image: number[]): number;
  /** Takes the same, then flags and two channel choices. */
  transcodeImage(output: Uint8Array, ...image: number[]): boolean;
  close(): void;
  delete(): void;
}

interface BasisModule {
  readonly KTX2File: new (bytes: Uint8Array) => Ktx2File;
  initializeBasis(): void;
}

interface BasisJob {
  readonly bytes: Uint8Array;
  /** The compressed formats that may be used. */
  readonly formats: readonly string[];
}

function transcode(basis: BasisModule, job: BasisJob): { format: Target; levels: Uint8Array[] } {
  basis.initializeBasis();
  const file = new basis.KTX2File(job.bytes);
  try {
    if (!file.isValid() || file.isHDR() || !file.startTranscoding()) {
      throw new Error('it holds no valid ETC1S or UASTC data');
    }
    // ETC1S becomes ETC2 without loss, and UASTC becomes ASTC.
    const preferred: Target[] = ['astc-4x4-unorm', 'bc7-rgba-unorm', 'etc2-rgba8unorm'];
    if (file.isETC1S()) preferred.reverse();
    const format = preferred.find((name) => job.formats.includes(name)) ?? 'rgba8unorm';
    const levels = Array.from({ length: file.getLevels() }, (_, level) => {
      const image = [level, 0, 0, targets[format]];
      const output = new Uint8Array(file.getImageTranscodedSizeInBytes(...image));
      if (file.transcodeImage(output, ...image, 0, -1, -1)) return output;
      throw new Error(`mip level ${level} is damaged`);
    });
    return { format, levels };
  } finally {
    file.close();
    file.delete();
  }
}

export const transcodeBasis = offload('Basis', import.meta.url, withWasm(decoder, transcode));
