import source from '../../../shaders/debug-meshes.wgsl';
import {
  type Bindings,
  bufferOf,
  type Draw,
  type GpuBuffer,
  type GpuScene,
  MASK,
  type Pass,
  type PassFrame,
  type Pipeline,
  type ScreenProgram,
} from '../../render.ts';
import { MeshProgram, variantOf } from '../../render/custom/mesh-program.ts';

/** In the order that shaders/debug-meshes.wgsl numbers them. */
const PAINTS = ['white', 'normals', 'uvs', 'depth', 'clay'] as const;

type Options = ConstructorParameters<typeof ScreenProgram>[3];

/** Draws the meshes in view with one paint. See-through ones are drawn as solids. */
export class DebugMeshes extends MeshProgram {
  /** The `Fields` struct of the shader. */
  readonly uniform: GpuBuffer;

  constructor(frame: PassFrame, paint: (typeof PAINTS)[number], options: Options) {
    const fields = Float32Array.of(PAINTS.indexOf(paint), 0, 0, 0, 0, 0, 0, 0);
    const uniform = bufferOf(frame.device, 'uniform', fields);
    super(frame, { uniform, textures: [] }, source, { ...options, flags: ['PIXEL'] });
    this.uniform = uniform;
  }

  destroy(): void {
    this.uniform.destroy();
  }

  protected override encode(pass: Pass, bindings: Bindings): void {
    const { gpuScene } = this.frame;
    if (!gpuScene) return;
    gpuScene.encoder.begin(pass, bindings);
    for (let key = 0; key < gpuScene.draws.length * 2; key++) {
      const draw = gpuScene.draws[key >> 1];
      if (!draw || this.countOf(gpuScene, key) === 0 || variantOf(draw) < 0) continue;
      const hasHoles = draw.batch.material.alphaMode === 'mask';
      const pipeline = this.pipeline(variantOf(draw) & (hasHoles ? -1 : ~MASK), key & 1);
      const material = hasHoles ? draw.casterMaterial : undefined;
      this.drawList(gpuScene, key, draw, pipeline, material, pass);
    }
  }

  /** How many instances of one of the camera's lists to draw. */
  protected countOf({ cameraView }: GpuScene, key: number): number {
    return cameraView.countOf(key);
  }

  protected drawList(
    { encoder, cameraView: view }: GpuScene,
    key: number,
    { geometry }: Draw,
    pipeline: Pipeline,
    material: Bindings | undefined,
    _pass: Pass,
  ): void {
    encoder.draw(pipeline, geometry, material, view.buffer(key), 0, view.countOf(key));
  }
}
