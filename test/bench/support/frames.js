// Times frames inside a page. It watches the graphics APIs themselves, so that every engine is
// drained and counted in the same way.
const devices = [];
const contexts = new Set();

/** Calls `listener` after each call of a method. Returns a function that stops it. */
function watch(type, method, listener) {
  const original = type.prototype[method];
  type.prototype[method] = function (...args) {
    const result = original.apply(this, args);
    listener(result, args);
    return result;
  };
  return () => (type.prototype[method] = original);
}

watch(GPUAdapter, 'requestDevice', (device) => devices.push(device));
for (const type of [HTMLCanvasElement, OffscreenCanvas]) {
  watch(type, 'getContext', (gl) => gl instanceof WebGL2RenderingContext && contexts.add(gl));
}

const nextFrame = () => new Promise(requestAnimationFrame);

async function drainGpu() {
  for (const device of devices) await (await device).queue.onSubmittedWorkDone();
  for (const gl of [...contexts].filter((gl) => !gl.isContextLost())) {
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED) await nextFrame();
    gl.deleteSync(fence);
  }
}

/** The bytes of the typed array or buffer among the arguments, or of the part that follows it. */
function bytesIn(args) {
  const at = args.findIndex((arg) => arg?.byteLength !== undefined);
  if (at < 0) return 0;
  const unit = args[at].BYTES_PER_ELEMENT ?? 1;
  const [start, length] = args.slice(at + 1).filter(Number.isFinite);
  return length ? length * unit : args[at].byteLength - (start ?? 0) * unit;
}

function textureBytes([, data, { bytesPerRow }, size]) {
  return Math.min(data.byteLength, bytesPerRow * (size.height ?? size[1] ?? 1) || Infinity);
}

function subImageBytes(args) {
  const data = args.find((arg) => ArrayBuffer.isView(arg));
  return data ? Math.min(data.byteLength, args[4] * args[5] * 4 * data.BYTES_PER_ELEMENT) : 0;
}

const DRAWS = [
  [GPURenderPassEncoder, 'draw drawIndexed drawIndirect drawIndexedIndirect'],
  [WebGL2RenderingContext, 'drawArrays drawElements drawArraysInstanced drawElementsInstanced'],
];

/** Lets V8 optimise an engine, as in a real game. An emulated GPU would take minutes, so it is spared. */
async function rehearse(drawFrame, frames) {
  const originals = DRAWS.flatMap(([{ prototype }, names]) =>
    names.split(' ').map((name) => [prototype, name, prototype[name]]),
  );
  for (const [prototype, name] of originals) prototype[name] = () => {};
  for (let index = 0; index < frames; index++) {
    drawFrame(index);
    if (index % 5 === 0) await drainGpu();
  }
  for (const [prototype, name, original] of originals) prototype[name] = original;
}

function countCalls(draw) {
  const counts = { drawCalls: 0, uploadedBytes: 0 };
  const gl = WebGL2RenderingContext;
  const methods = [
    ...DRAWS.map(([type, names]) => ['drawCalls', type, names, () => 1]),
    ['uploadedBytes', GPUQueue, 'writeBuffer', bytesIn],
    ['uploadedBytes', GPUQueue, 'writeTexture', textureBytes],
    ['uploadedBytes', GPUCommandEncoder, 'copyBufferToBuffer', (args) => args[4] ?? 0],
    [
      'uploadedBytes',
      gl,
      'bufferSubData texImage2D uniformMatrix3fv uniformMatrix4fv uniform4fv',
      bytesIn,
    ],
    ['uploadedBytes', gl, 'bufferData', ([, data]) => data?.byteLength ?? 0],
    ['uploadedBytes', gl, 'texSubImage2D', subImageBytes],
  ];
  const stops = methods.flatMap(([key, type, names, amountOf]) =>
    names.split(' ').map((name) => watch(type, name, (_, args) => (counts[key] += amountOf(args)))),
  );
  draw();
  for (const stop of stops) stop();
  return counts;
}

/** Main-thread milliseconds of each `drawFrame(index)` after the warm-up, and what the last one asked of the GPU. */
export async function timeFrames(drawFrame, { rehearsals = 0, warmUp, frames, between }) {
  await rehearse(drawFrame, rehearsals);
  const times = [];
  for (let index = 0; index < warmUp + frames; index++) {
    await nextFrame();
    const start = performance.now();
    drawFrame(index);
    times.push(performance.now() - start);
    await drainGpu();
    between?.();
  }
  await nextFrame();
  const counts = countCalls(() => drawFrame(warmUp + frames));
  await drainGpu();
  return { times: times.slice(warmUp), ...counts, backend: devices.length ? 'webgpu' : 'webgl2' };
}
