import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import esbuild from 'rollup-plugin-esbuild';
import { root } from '../../scripts/lib/setup.js';
import { shaderPlugin } from '../../scripts/lib/shader-plugin.js';
import { readShader } from '../../scripts/lib/shader-source.js';

const folder = mkdtempSync(join(tmpdir(), 'shaders-'));
after(() => rmSync(folder, { recursive: true }));

async function build(input) {
  const plugins = [shaderPlugin(), nodeResolve({ browser: true }), esbuild({ target: 'es2022' })];
  const bundle = await rollup({ input, plugins });
  return (await bundle.generate({ format: 'es' })).output;
}

function buildShader(wgsl) {
  writeFileSync(join(folder, 'example.wgsl'), wgsl);
  writeFileSync(join(folder, 'main.js'), "export { default } from './example.wgsl';");
  return build(join(folder, 'main.js'));
}

const withFault = (globals, value) => `#variant FAULT
  ${globals}
  @vertex fn vertexMain(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  #if FAULT
    return vec4f(${value});
  #else
    return vec4f(0.0);
  #endif
  }`;

for (const [fault, wgsl, message] of [
  ['an unknown name', withFault('', 'nowhere'), /nowhere[^]*at: return vec4f\(nowhere\)/],
  [
    'a storage buffer',
    withFault('@group(0) @binding(0) var<storage> data: f32;', 'data'),
    /BUFFER_STORAGE/,
  ],
  ['a function that WebGL2 lacks', withFault('', 'f32(countOneBits(index))'), /bitCount/],
]) {
  test(`${fault} fails the build, which names the file and the variant`, async () => {
    const error = await buildShader(wgsl).then(assert.fail, (reason) => reason);
    assert.match(error.message, /example\.wgsl \(#variant FAULT\) does not translate/);
    assert.match(error.message, message);
  });
}

test('a compute shader builds, with no GLSL', async () => {
  const output = await buildShader('@compute @workgroup_size(1) fn main() {}');
  assert.match(output[0].code, /@compute/);
  assert.ok(output.every(({ code }) => !code.includes('#version')));
});

test('a shader has its includes once, no comments, and its GLSL in a lazy chunk', async () => {
  const [main, glsl] = await build(join(root, 'test/gpu/fixtures/flags.wgsl'));
  assert.equal(main.code.match(/fn full/g).length, 1);
  assert.match(main.code, /#if GREEN/);
  assert.doesNotMatch(main.code, /#include|include this|a quarter|#version/);
  assert.deepEqual(main.dynamicImports, [glsl.fileName]);
  assert.equal(glsl.code.match(/gl_VertexID/g).length, 1, 'The variants share their lines.');
});

test('each back end and naga load on demand, and the wasm is among the files', async () => {
  const output = await build(join(root, 'src/gpu/acquire.ts'));
  const chunkWith = (part) =>
    output.find(({ moduleIds }) => moduleIds?.some((id) => id.includes(part)));
  const modulesOf = ({ moduleIds, imports }) => [
    ...moduleIds,
    ...imports.flatMap((name) => modulesOf(output.find(({ fileName }) => fileName === name))),
  ];
  const loadedWith = (part) => modulesOf(chunkWith(part)).join().replaceAll(root, '');
  assert.doesNotMatch(loadedWith('acquire.ts'), /webgpu|webgl2/);
  assert.doesNotMatch(loadedWith('webgpu/device.ts'), /webgl2|glsl|naga/);
  assert.doesNotMatch(loadedWith('webgl2/device.ts'), /webgpu|naga/);
  const wasm = output.find(({ fileName }) => fileName.endsWith('.wasm'));
  assert.ok(chunkWith('naga.js').code.includes(wasm.fileName));
});

test('a library follows the shader that includes it, and only one can', async () => {
  const vertex = `@vertex fn vertexMain() -> @builtin(position) vec4f { return viewProjection[0]; }`;
  const [main, glsl] = await buildShader(`#include <shadow>\n${vertex}`);
  const { default: source } = await import(`data:text/javascript,${encodeURIComponent(main.code)}`);
  assert.match(source.wgsl, /vertexMain[^]*var<uniform> viewProjection/);
  assert.match(glsl.code, /ub_0_0_vs/);
  await assert.rejects(buildShader('#include <shadow>\n#include <frame>'), /more than one library/);
});

test("the features' shaders take nothing of the renderer's but a public library", () => {
  const features = join(root, 'src/features');
  const shaders = readdirSync(features, { recursive: true }).filter((path) => /\.wgsl$/.test(path));
  assert.ok(shaders.length > 0);
  for (const path of shaders) {
    const { files, library } = readShader(join(features, path));
    for (const file of files) assert.ok(file.startsWith(features), `${path} includes ${file}`);
    if (library) assert.ok(existsSync(library), `${path} includes ${library}`);
  }
});
