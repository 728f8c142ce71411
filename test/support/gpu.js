import { expect } from 'chai';
import { acquireDevice } from '../../src/gpu/acquire.ts';
import { openWebGpu } from '../../src/gpu/open.ts';

const backends = ['webgpu', 'webgl2'];

async function compatibilityLease() {
  const device = await openWebGpu(['compatibility']);
  return { device, release: () => device.destroy() };
}

function describeOn(title, backend, acquire, body) {
  describe(title, () => {
    const context = { backend, device: undefined, errors: [] };
    let lease;
    let stopListening;

    before(async () => {
      lease = await acquire();
      context.device = lease.device;
      stopListening = lease.device.onError((message) => context.errors.push(message));
    });

    after(() => {
      stopListening?.();
      lease?.release();
    });

    body(context);

    // A failing hook would end the whole suite, so each test checks for errors itself.
    beforeEach(function () {
      const test = this.currentTest;
      const run = test.fn;
      test.fn = async function () {
        try {
          await run.call(this);
        } finally {
          await context.device.idle();
          const errors = context.errors.splice(0);
          expect(errors.length, `GPU errors:\n${errors.slice(0, 3).join('\n')}\n`).to.equal(0);
        }
      };
    });
  });
}

/**
 * Declares the tests in `body(context)` once per back end. While they run, `context.device` is the
 * page's device. A validation error fails the test, unless it takes it out of `context.errors`.
 * `compatibility` adds a run in WebGPU's compatibility mode, on a device of its own.
 */
export function onEachBackend(body, { compatibility = false } = {}) {
  for (const backend of backends) {
    describeOn(`on ${backend}`, backend, () => acquireDevice(backend), body);
  }
  if (compatibility) describeOn('in compatibility mode', 'webgpu', compatibilityLease, body);
}
