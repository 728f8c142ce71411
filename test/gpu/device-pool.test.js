import { expect } from 'chai';
import { DevicePool } from '../../src/gpu/device-pool.ts';
import { expectGrid, green, Kit, sampled, solid } from './kit.js';

describe('the device pool', () => {
  const undo = [];
  let pool, timers, natives;

  function override(object, name, value) {
    const original = Object.getOwnPropertyDescriptor(object, name);
    Object.defineProperty(object, name, { value, configurable: true });
    undo.push(() =>
      original ? Object.defineProperty(object, name, original) : delete object[name],
    );
  }

  function wrap(object, name, wrapper) {
    const original = object[name];
    override(object, name, function (...args) {
      return wrapper(() => original.apply(this, args), ...args);
    });
  }

  const withoutWebGl2 = () =>
    wrap(HTMLCanvasElement.prototype, 'getContext', (call, type) =>
      type === 'webgl2' ? null : call(),
    );

  async function acquire(choice) {
    const lease = await pool.acquire(choice);
    undo.push(() => lease.device.destroy());
    return lease;
  }

  const refusal = (choice) =>
    acquire(choice).then(
      () => 'accepted',
      ({ message }) => message,
    );

  /** Loses the newest device behind its back. */
  async function lose(device) {
    if (device.backend === 'webgpu') (await natives.gpu).destroy();
    else natives.gl.getExtension('WEBGL_lose_context').loseContext();
    expect(await device.lost).to.be.a('string');
  }

  async function expectToDraw(device) {
    const kit = new Kit().open(device);
    expectGrid(kit.show({}, await kit.pipeline(solid(green))), [[green]]);
    kit.close();
  }

  function runLongTimers() {
    for (const [id, callback] of timers) if (timers.delete(id)) callback();
  }

  beforeEach(() => {
    pool = new DevicePool();
    natives = {};
    timers = new Map();
    wrap(GPUAdapter.prototype, 'requestDevice', (call) => (natives.gpu = call()));
    wrap(HTMLCanvasElement.prototype, 'getContext', (call, type) =>
      type === 'webgl2' ? (natives.gl = call()) : call(),
    );
    wrap(window, 'setTimeout', (call, callback, delay) => {
      if (!(delay >= 1000)) return call();
      const id = {};
      timers.set(id, callback);
      return id;
    });
    wrap(window, 'clearTimeout', (call, id) => timers.delete(id) || call());
  });

  afterEach(() => {
    while (undo.length) undo.pop()();
  });

  for (const backend of ['webgpu', 'webgl2']) {
    it(`shares one ${backend} device, and closes it a while after the last release`, async () => {
      const [first, second] = await Promise.all([acquire(backend), acquire(backend)]);
      expect(second.device).to.equal(first.device);
      first.release();
      first.release();
      runLongTimers();
      second.release();
      const third = await acquire(backend);
      runLongTimers();
      expect(third.device).to.equal(first.device);
      await expectToDraw(third.device);
      third.release();
      runLongTimers();
      await third.device.lost;
      await expectToDraw((await acquire(backend)).device);
    });

    it(`replaces a lost ${backend} device, on which every call is harmless`, async () => {
      const { device } = await acquire(backend);
      const errors = [];
      device.onError((message) => errors.push(message));
      const kit = new Kit().open(device);
      const pipeline = await kit.pipeline(solid(green));
      await lose(device);
      kit.show({}, pipeline);
      kit.buffer('index', new Uint16Array(4));
      const texture = kit.target('rgba8unorm', { mipLevels: 2 });
      texture.generateMipmaps();
      await kit.open(device).read(texture, sampled, { sampler: { anisotropy: 4 } });
      await device.checkPipeline(pipeline.options);
      await device.idle();
      kit.close();
      expect(errors).to.eql([]);
      expect(device.counters.liveBytes).to.equal(0);
      await expectToDraw((await acquire(backend)).device);
    });
  }

  it('moves to WebGL2 after three losses within a minute, unless WebGPU is forced', async () => {
    let now = 0;
    override(performance, 'now', () => now);
    for (now of [0, 40_000, 80_000, 90_000]) {
      const { device } = await acquire('auto');
      expect(device.backend).to.equal('webgpu');
      await lose(device);
    }
    expect((await acquire('auto')).device.backend).to.equal('webgl2');
    expect((await acquire('webgpu')).device.backend).to.equal('webgpu');
  });

  it('tries core WebGPU, then compatibility mode', async () => {
    const asked = [];
    wrap(navigator.gpu, 'requestAdapter', async (call, { featureLevel }) =>
      asked.push(featureLevel) > 1 ? call() : null,
    );
    const { device } = await acquire('auto');
    expect(asked).to.eql(['core', 'compatibility']);
    expect((await natives.gpu).features.has('core-features-and-limits')).to.equal(false);
    expect(device.capabilities.hdrMultisample).to.equal(false);
    await expectToDraw(device);
  });

  const withoutApi = () => override(navigator, 'gpu', undefined);
  for (const [cause, message, arrange] of [
    ['a missing API', /has no WebGPU/, withoutApi],
    ['an insecure page', /HTTPS/, () => [withoutApi(), override(window, 'isSecureContext', false)]],
    [
      'a missing adapter',
      /no graphics adapter/,
      () => override(navigator.gpu, 'requestAdapter', async () => null),
    ],
    [
      'a refused device',
      /could not start \(busy\)/,
      () =>
        override(GPUAdapter.prototype, 'requestDevice', () => Promise.reject(new Error('busy'))),
    ],
  ]) {
    it(`names ${cause}, and falls back from it`, async () => {
      arrange();
      expect(await refusal('webgpu')).to.match(message);
      const { device } = await acquire('auto');
      expect(device.backend).to.equal('webgl2');
      await lose(device);
      withoutWebGl2();
      expect(await refusal('auto'))
        .to.match(message)
        .and.to.match(/has no WebGL2/);
    });
  }

  for (const [object, request] of [
    [GPU.prototype, 'requestAdapter'],
    [GPUAdapter.prototype, 'requestDevice'],
  ]) {
    it(`waits only once for a ${request} that never settles`, async () => {
      let calls = 0;
      override(object, request, () => {
        calls++;
        setTimeout(runLongTimers);
        return new Promise(() => {});
      });
      expect((await acquire('auto')).device.backend).to.equal('webgl2');
      expect((await acquire('auto')).device.backend).to.equal('webgl2');
      expect(calls).to.equal(1);
    });
  }

  it('offers an 8-bit HDR format where WebGL2 cannot draw to floats', async () => {
    wrap(WebGL2RenderingContext.prototype, 'getExtension', (call, name) =>
      name.startsWith('EXT_color_buffer') ? null : call(),
    );
    const kit = new Kit().open((await acquire('webgl2')).device);
    const target = kit.target(kit.device.capabilities.hdrFormat);
    kit.pass({ color: target.view(), clearColor: [0, 1, 0, 1] });
    expectGrid(await kit.read(target, sampled), [[green]]);
  });
});
