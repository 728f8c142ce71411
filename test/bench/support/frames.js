// Times frames inside a page. It watches the graphics APIs themselves, so that every engine is
// drained and counted in the same way.
const devices = [];
const contexts = new Set();

/** Calls `listener` after each call of a method. Returns a function that stops it. */
function watch(type, method, listener) {
  const original = type.prototype[method];
  type.prototype[method] = function (...args) {
    const result = original.apply(this, args);
    listener(result);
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

function countDrawCalls(draw) {
  let count = 0;
  const methods = [
    [GPURenderPassEncoder, 'draw drawIndexed drawIndirect drawIndexedIndirect'],
    [WebGL2RenderingContext, 'drawArrays drawElements drawArraysInstanced drawElementsInstanced'],
  ];
  const stops = methods.flatMap(([type, names]) =>
    names.split(' ').map((name) => watch(type, name, () => count++)),
  );
  draw();
  for (const stop of stops) stop();
  return count;
}

/** Main-thread milliseconds of each `drawFrame(index)` after the warm-up, and its draw calls. */
export async function timeFrames(drawFrame, { warmUp, frames }) {
  const times = [];
  for (let index = 0; index < warmUp + frames; index++) {
    await nextFrame();
    const start = performance.now();
    drawFrame(index);
    times.push(performance.now() - start);
    await drainGpu();
  }
  await nextFrame();
  const drawCalls = countDrawCalls(() => drawFrame(warmUp + frames));
  await drainGpu();
  return { times: times.slice(warmUp), drawCalls, backend: devices.length ? 'webgpu' : 'webgl2' };
}
