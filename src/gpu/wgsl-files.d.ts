// What scripts/lib/shader-plugin.js makes of .wgsl files.
declare module '*.wgsl' {
  const source: import('./pipeline.ts').ShaderSource;
  export default source;
}

declare module '*.wgsl?text' {
  const text: string;
  export default text;
}
