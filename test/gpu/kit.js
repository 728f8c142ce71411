// Small scenes for the tests of the device layer.
import { expectColor, Picture } from '../support/pixels.js';

export const red = [255, 0, 0];
export const green = [0, 255, 0];
export const blue = [0, 0, 255];
export const white = [255, 255, 255];
export const black = [0, 0, 0];
export const opaqueBlack = [0, 0, 0, 1];

/** WGSL for a counter-clockwise triangle over the whole target, coloured by `color`. */
export function covering(color, { globals = '', z = '0.5' } = {}) {
  return `struct Corner { @builtin(position) position: vec4f, @location(0) uv: vec2f }
    @vertex fn vertexMain(@builtin(vertex_index) index: u32) -> Corner {
      let clip = vec2f(f32(index & 1u), f32(index >> 1u)) * 4.0 - 1.0;
      return Corner(vec4f(clip, ${z}, 1.0), clip * vec2f(0.5, -0.5) + 0.5);
    }
    ${globals}
    @fragment fn fragmentMain(in: Corner, @builtin(front_facing) front: bool) -> @location(0) vec4f {
      return ${color};
    }`;
}

export const solid = (rgb, options) => covering(`vec4f(vec3f(${rgb}) / 255.0, 1.0)`, options);

function pixelsOf(canvas) {
  const { width, height } = canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return new Picture(context.getImageData(0, 0, width, height));
}

/** Checks the middle of each cell of a grid, given row by row from the top. */
export function expectGrid(picture, rows, levels) {
  rows.forEach((row, y) =>
    row.forEach((color, x) =>
      expectColor(picture.at((x + 0.5) / row.length, (y + 0.5) / rows.length), color, levels),
    ),
  );
}

/** Makes things on a device, and destroys them all at the end. */
export class Kit {
  #owned = [];

  open(device) {
    this.device = device;
    this.surface = this.own(device.createSurface());
    this.surface.resize(16, 16);
    return this;
  }

  close() {
    for (const each of this.#owned.splice(0)) each.destroy();
  }

  own(resource) {
    this.#owned.push(resource);
    return resource;
  }

  buffer(usage, data) {
    const buffer = this.own(this.device.createBuffer(usage, data.byteLength));
    buffer.write(0, data);
    return buffer;
  }

  texture(format, options) {
    const size = { width: 16, height: 16 };
    return this.own(this.device.createTexture({ label: 'test', format, ...size, ...options }));
  }

  target(format, options) {
    return this.texture(format, { renderTarget: true, ...options });
  }

  async options(source, options) {
    const shader = await this.device.loadShader(
      typeof source === 'string' ? { name: 'test', wgsl: source } : source,
    );
    return { shader, bindings: [], color: { format: this.surface.format }, ...options };
  }

  async pipeline(source, options) {
    return this.device.createPipeline(await this.options(source, options));
  }

  /** Each step is a pipeline, to draw one triangle with, or a function of the pass. */
  pass(options, ...steps) {
    const pass = this.device.beginPass({ label: 'test', ...options });
    for (const step of steps) {
      if (typeof step === 'function') step(pass);
      else {
        pass.setPipeline(step);
        pass.draw(3);
      }
    }
    pass.end();
  }

  /** Draws a last pass to the surface, submits, and returns what the canvas holds. */
  show(options, ...steps) {
    this.pass({ color: this.surface, clearColor: opaqueBlack, ...options }, ...steps);
    this.device.submit();
    return pixelsOf(this.surface.canvas);
  }

  /** Shows a WGSL expression of the texture `image` and, if one is given, the sampler `reader`. */
  async read(texture, color, { type = 'texture_2d<f32>', sampler, ...entry } = {}) {
    const samplerType = sampler?.compare ? 'sampler_comparison' : 'sampler';
    const globals = `@group(0) @binding(0) var image: ${type};
      @group(0) @binding(1) var reader: ${samplerType};`;
    const layout = [
      { type: 'texture', ...entry },
      { type: sampler?.compare ? 'comparison-sampler' : 'sampler' },
    ];
    const pipeline = await this.pipeline(covering(color, { globals }), { bindings: [layout] });
    const resources = [texture, this.device.sampler(sampler ?? {})];
    const bindings = this.device.createBindings(layout, resources);
    return this.show({}, (pass) => pass.setBindings(0, bindings), pipeline);
  }
}

/** A kit that is fresh for each test of an `onEachBackend` body. */
export function useKit(context) {
  const kit = new Kit();
  beforeEach(() => void kit.open(context.device));
  afterEach(() => kit.close());
  return kit;
}

export const sampled = 'textureSample(image, reader, in.uv)';
export const nearest = { magFilter: 'nearest', minFilter: 'nearest' };

export const texels = (...colors) => new Uint8Array(colors.flatMap((rgb) => [...rgb, 255]));
