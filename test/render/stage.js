// What the rendering tests share: a renderer on the page, and short ways to fill its scene.
import { expect } from 'chai';
import { mat4, quat } from 'gl-matrix';
import { boundsOf } from '../../src/render/geometry.ts';
import { createLight } from '../../src/render/light.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { RenderScene } from '../../src/render/scene.ts';
import { shapeGeometry } from '../../src/render/shapes.ts';
import { screenshot } from '../support/pixels.js';

export const box = shapeGeometry('box');
export const sphere = shapeGeometry('sphere');
export const matte = { baseColor: [1, 1, 1, 1], metalness: 0, roughness: 1 };
export const unlit = { ...matte, unlit: true };

/** The level from 0 to 255 that shows a linear value. */
export function level(linear) {
  return Math.round(
    255 * (linear < 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055),
  );
}

/** A square of side 1 that faces +Z. Its vertices run left to right, top row first. */
export function quad(overrides = {}) {
  const positions = Float32Array.of(-0.5, 0.5, 0, 0.5, 0.5, 0, -0.5, -0.5, 0, 0.5, -0.5, 0);
  return {
    topology: 'triangle-list',
    positions,
    normals: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1),
    uvs: Float32Array.of(0, 0, 1, 0, 0, 1, 1, 1),
    indices: Uint16Array.of(0, 2, 1, 1, 2, 3),
    bounds: boundsOf(positions),
    ...overrides,
  };
}

/** An image whose pixels are `colorAt(x, y)`: levels from 0 to 255, opaque unless a fourth is given. */
export function image(width, height, colorAt) {
  const pixels = new Uint8Array(width * height * 4).fill(255);
  for (let i = 0; i < width * height; i++)
    pixels.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return {
    kind: 'levels',
    label: 'test image',
    format: 'rgba8unorm',
    width,
    height,
    levels: [pixels],
  };
}

/** A map of one row of sharp pixels. */
export function stripes(...colors) {
  return { image: image(colors.length, 1, (x) => colors[x]), sampler: { magFilter: 'nearest' } };
}

const affine = (matrix) => Float32Array.from(matrix).filter((_, i) => i % 4 < 3);

export function matrixOf({ at = [0, 0, 0], turn = [0, 0, 0], scale = 1 } = {}) {
  const scales = Array.isArray(scale) ? scale : [scale, scale, scale];
  return affine(mat4.fromRotationTranslationScale([], quat.fromEuler([], ...turn), at, scales));
}

/** Begins dark and plain: a black background, no sky light, no tone mapping, a 2 m square view. */
export class Stage {
  scene = new RenderScene();
  camera = { matrix: matrixOf({ at: [0, 0, 5] }), fov: 50, near: 0.1, far: 1000, height: 2 };
  output = { toneMapping: 'none', exposure: 1, antialias: false };
  warnings = [];

  static async open(device, width = 96, height = 96) {
    const stage = new Stage();
    stage.renderer = await Renderer.create(device, (code) => stage.warnings.push(code));
    stage.resize(width, height);
    document.body.append(stage.renderer.canvas);
    stage.look({ background: [0, 0, 0, 1], environment: 'none' });
    return stage;
  }

  resize(width, height) {
    this.renderer.resize(width, height);
    this.renderer.canvas.style.cssText = `display: block; width: ${width}px; height: ${height}px`;
  }

  look(changes) {
    Object.assign(this.scene.look, changes);
  }

  add(geometry, material, { color, ...placement } = {}) {
    const id = this.scene.add(geometry, material);
    this.move(id, placement);
    if (color) this.scene.setColor(id, color[0], color[1], color[2], color[3] ?? 1);
    return id;
  }

  move(id, placement) {
    this.scene.setMatrix(id, matrixOf(placement), 0);
  }

  /** By default, shines along the view with the intensity that shows a surface in its own colour. */
  light({ position = [0, 0, 0], direction = [0, 0, -1], ...fields } = {}) {
    const light = { ...createLight(), intensity: Math.PI, ...fields };
    light.position.set(position);
    light.direction.set(direction);
    this.scene.lights.add(light);
    return light;
  }

  /** A perspective view, unless `height` is given. */
  view(eye, target = [0, 0, 0], { height = 0, up = [0, 1, 0] } = {}) {
    Object.assign(this.camera, { matrix: affine(mat4.targetTo([], eye, target, up)), height });
  }

  render() {
    this.renderer.render(this.scene, this.camera, this.output);
    return { ...this.renderer.stats };
  }

  async shoot(saveAs) {
    if (this.renderer.needsPreparing(this.scene))
      await this.renderer.prepare(this.scene, this.output);
    this.render();
    return screenshot(this.renderer.canvas, saveAs);
  }

  close() {
    this.renderer.canvas.remove();
    this.renderer.dispose();
  }
}

/** Returns an `it` whose tests get a new stage, and fail on a warning that they do not take. */
export function stageTests(context) {
  return (title, body) =>
    it(title, async () => {
      const stage = await Stage.open(context.device);
      try {
        await body(stage);
        expect(stage.warnings).to.deep.equal([]);
      } finally {
        stage.close();
      }
    });
}
