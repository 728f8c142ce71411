import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { expectColor, screenshot } from '../support/pixels.js';
import { covering, expectGrid, useKit, white } from './kit.js';

describe('surfaces', () => {
  onEachBackend((context) => {
    const kit = useKit(context);
    let page;

    beforeEach(() => {
      page = document.body.appendChild(document.createElement('div'));
      page.style.cssText = 'position: relative; width: 320px; height: 160px; background: blue';
    });
    afterEach(() => page.remove());

    it('shows twenty of different sizes, drawn together or apart', async () => {
      const halves = await kit.pipeline(`${covering('vec4f(1.0)').split('@fragment')[0]}
        @fragment fn fragmentMain(in: Corner) -> @location(0) vec4f {
          if (in.uv.x > 0.5 || in.uv.y > 0.5) { discard; }
          return vec4f(1.0);
        }`);
      for (let i = 0; i < 20; i++) {
        const surface = kit.own(kit.device.createSurface());
        surface.resize(16 + ((i * 7) % 20) * 4, 92 - i * 4);
        surface.canvas.style.cssText = 'float: left; width: 64px; height: 40px';
        page.append(surface.canvas);
        kit.pass({ color: surface, clearColor: [(i * 12) / 255, 0, 0, 1] }, halves);
        if (i >= 10) kit.device.submit();
      }
      await kit.device.idle();
      const rows = Array.from({ length: 8 }, (_, y) =>
        Array.from({ length: 10 }, (_, x) =>
          x % 2 || y % 2 ? [((y >> 1) * 5 + (x >> 1)) * 12, 0, 0] : white,
        ),
      );
      expectGrid(await screenshot(page), rows);
    });

    it('lets the page show through premultiplied alpha, with no trace of earlier frames', async () => {
      page.append(kit.surface.canvas);
      kit.show({ clearColor: [0, 1, 0, 1] });
      kit.show({ clearColor: [0.5, 0, 0, 0.5] });
      await kit.device.idle();
      expectColor((await screenshot(kit.surface.canvas)).at(0.5, 0.5), [128, 0, 128]);
    });

    it('keeps its size within what the device can draw', () => {
      const { canvas } = kit.surface;
      kit.surface.resize(1e6, 0);
      expect([canvas.width, canvas.height]).to.eql([kit.device.capabilities.maxTextureSize, 1]);
      expectColor(kit.show({ clearColor: [1, 1, 1, 1] }).at(1, 0), white);
      kit.surface.resize(NaN, 7.9);
      expect([canvas.width, canvas.height]).to.eql([1, 7]);
      expectColor(kit.show({ clearColor: [1, 1, 1, 1] }).at(0, 1), white);
    });
  });
});
