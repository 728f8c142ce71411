interface WasmDecoder {
  readonly wasmUrl: string;
  create(options: object): Promise<unknown>;
}

async function instantiate({ wasmUrl, create }: WasmDecoder): Promise<unknown> {
  const response = await fetch(wasmUrl).catch(() => undefined);
  if (!response?.ok) throw new Error(`its decoder did not load from ${wasmUrl}`);
  // Failures reach the author as errors, so the decoder need not print them as well.
  const quiet = (): void => {};
  return create({ wasmBinary: await response.arrayBuffer(), print: quiet, printErr: quiet });
}

/** Makes a job of `work`, which gets the decoder once that has started. */
export function withWasm<Module, Input, Output>(
  decoder: WasmDecoder,
  work: (module: Module, input: Input) => Output,
): (input: Input) => Promise<Output> {
  let started: Promise<unknown> | undefined;
  return async (input) => {
    try {
      return work((await (started ??= instantiate(decoder))) as Module, input);
    } catch (error) {
      // A failed download deserves another try, and a bad file may have damaged the heap.
      started = undefined;
      throw error;
    }
  };
}
