// What runs in a demo's page, before its own scripts.

/** The emulated GPU would take hours, so it is spared the drawing. */
function spareGpu() {
  GPUQueue.prototype.submit = () => {};
  const draws = 'drawArrays drawElements drawArraysInstanced drawElementsInstanced';
  for (const method of `${draws} clear clearBufferfv blitFramebuffer`.split(' ')) {
    WebGL2RenderingContext.prototype[method] = () => {};
  }
}

function countShaders() {
  window.compiled = 0;
  for (const [{ prototype }, method] of [
    [GPUDevice, 'createRenderPipeline'],
    [GPUDevice, 'createRenderPipelineAsync'],
    [GPUDevice, 'createComputePipeline'],
    [WebGL2RenderingContext, 'linkProgram'],
  ]) {
    const original = prototype[method];
    prototype[method] = function (argument) {
      window.compiled++;
      return original.call(this, argument);
    };
  }
}

/** Lets frames come as fast as they can be run: from `step()`, or from the world's own loop. */
function driveFrames() {
  const world = () => document.querySelector('game-world');
  const original = window.requestAnimationFrame;
  const due = [];
  let dueCount = 0;
  let time = 0;
  window.startLoop = () => {
    window.requestAnimationFrame = (callback) => (due[dueCount++] = callback) && -1;
    world().removeAttribute('manual');
    world().focus();
    return new Promise((resolve) => original(() => original(resolve)));
  };
  function runDue() {
    // Not quite a tick, so that pictures fall between two.
    time += 16.6;
    const callbacks = due.slice(0, dueCount);
    dueCount = 0;
    if (callbacks.length === 0) throw new Error('The world has asked for no frame.');
    for (const callback of callbacks) callback(time);
  }
  window.play = async (frames) => {
    for (let frame = 1; frame <= frames; frame++) {
      if (world().hasAttribute('manual')) world().step();
      else runDue();
      if (frame % 100 === 0) await new Promise((resolve) => setTimeout(resolve));
    }
  };
}

/** The calls that no frame can do without, and for which the browser makes an object. */
const BROWSER_CALLS = [
  'GPUDevice.createCommandEncoder',
  'GPUCommandEncoder.beginRenderPass',
  'GPUCommandEncoder.beginComputePass',
  'GPUCommandEncoder.finish',
  'GPUCanvasContext.getCurrentTexture',
  'GPUTexture.createView',
  'MutationObserver.takeRecords',
  'Navigator.getGamepads',
];

/** The name under which the profiler lists what those calls allocate. */
export const BROWSER_FRAME = 'callBrowser';

/** The profiler sees neither native nor inlined functions, so this one is too long to inline. */
const wrap = (call) => `{
  const original = ${call.replace('.', '.prototype.')};
  ${call.replace('.', '.prototype.')} = function ${BROWSER_FRAME}(argument) {
    if (!original) { ${'original();'.repeat(200)} }
    return original.call(this, argument);
  };
}`;

export const inPage = [
  ...[spareGpu, countShaders, driveFrames].map((prepare) => `(${prepare})();`),
  ...BROWSER_CALLS.map(wrap),
].join('\n');
