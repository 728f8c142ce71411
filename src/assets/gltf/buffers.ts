import type { LoadContext } from '../loader.ts';
import { unpackMeshopt } from './compression.ts';
import type { Container } from './container.ts';
import {
  entry,
  extension,
  indexInto,
  type Json,
  list,
  object,
  Refusal,
  text,
  whole,
} from './json.ts';
import { Budget } from './limits.ts';
import { memo } from './memo.ts';
import type { Bytes, Source } from './source.ts';
import { decodeDataUri, firstThatLoads, isDataUri, placesToLook } from './uris.ts';

function meshoptOf(view: Json): Json | undefined {
  return extension(view, 'EXT_meshopt_compression') ?? extension(view, 'KHR_meshopt_compression');
}

/** Fetches the buffers that views use, which leaves out meshopt's fallbacks. */
export async function loadSource(
  { json, binary }: Container,
  fileBytes: number,
  context: LoadContext,
): Promise<Source> {
  const download = memo(async (uri: string) => {
    if (isDataUri(uri)) return decodeDataUri(uri);
    const bytes = await firstThatLoads(placesToLook(uri, context.url), (url) =>
      context.fetchBytes(url),
    );
    fileBytes += bytes.length;
    return bytes;
  });
  const buffers = new Map<unknown, Bytes | undefined>();
  const views = list(json.bufferViews).map(object);
  const used = new Set(views.map((view) => (meshoptOf(view) ?? view).buffer));
  await Promise.all(
    [...used].map(async (index) => {
      const uri = text(entry(json, 'buffers', index).uri);
      buffers.set(index, uri ? await download(uri) : binary);
    }),
  );

  function slice(range: Json, index: number): Bytes {
    const buffer = buffers.get(range.buffer);
    if (!buffer) throw new Refusal(`buffers[${range.buffer}] has no data.`);
    const start = whole(range, 'byteOffset', 0);
    const end = start + whole(range, 'byteLength');
    // A view may count padding that its buffer lacks.
    if (end <= buffer.length + 3) return buffer.subarray(start, end);
    throw new Refusal(
      `bufferViews[${index}] ends at byte ${end} of a buffer of ${buffer.length}. ` +
        'The buffer may be cut short, or from another export.',
    );
  }

  const budget = new Budget(fileBytes);
  const unpacked = await Promise.all(
    views.map(async (view, index) => {
      const packed = meshoptOf(view);
      return packed && unpackMeshopt(packed, slice(packed, index), budget);
    }),
  );
  return {
    json,
    budget,
    view(reference) {
      const index = indexInto(json, 'bufferViews', reference);
      return unpacked[index] ?? slice(views[index], index);
    },
  };
}
