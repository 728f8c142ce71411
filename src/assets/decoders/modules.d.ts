/** A wasm decoder's script and file, from scripts/lib/decoder-plugin.js. */
declare module 'decoder:*' {
  const decoder: {
    readonly wasmUrl: string;
    create(options: object): Promise<unknown>;
  };
  export default decoder;
}
