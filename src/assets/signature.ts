import { messageOf } from '../schema/text.ts';
import { AssetError } from './loader.ts';

/** The start of a file as text, one character for each byte, to recognise its format by. */
export function signatureOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 256));
}

/** Says what a file is when it is a stand-in for the real one, whichever kind was wanted. */
export function standInCause(signature: string): string | undefined {
  if (!signature) return 'the file is empty.';
  if (signature.startsWith('version https://git-lfs')) {
    return 'it is a Git LFS pointer. Run "git lfs pull" and publish the real file.';
  }
  if (/^\W*<(!doctype html|html|head|body)/i.test(signature)) {
    return 'it is an HTML page. Use the address of the file itself.';
  }
  return undefined;
}

/** Gives any failure the form of an `AssetError`. */
export function asAssetError(error: unknown, code: string, url: string, cause: string): AssetError {
  if (error instanceof AssetError) return error;
  const detail = messageOf(error);
  return new AssetError(code, url, `${cause} (${detail.slice(0, 200)}).`);
}
