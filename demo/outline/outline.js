// <game-scene outline outline-color="navy" outline-width="2">
import { defineRenderPass, field } from '../../dist/engine.js';

defineRenderPass({
  name: 'outline',
  help: 'Draws a line along silhouettes and creases.',
  fields: {
    color: field.color({ default: 'black' }),
    width: field.number({ default: 1, min: 1, max: 8, unit: 'px' }),
  },
  async setup(gpu) {
    const normals = gpu.target({ format: 'rgba8unorm' });
    const depth = await gpu.depth();
    const drawNormals = await gpu.meshes({
      format: 'rgba8unorm',
      depth: { compare: 'less-equal', write: false },
      wgsl: `fn pixel(point: MeshPoint) -> vec4f {
        return vec4f(point.normal * 0.5 + 0.5, 1.0);
      }`,
    });
    const over = { srcFactor: 'src-alpha', dstFactor: 'one-minus-src-alpha' };
    const drawLines = await gpu.screen({
      inputs: ['normals', 'depth'],
      blend: { color: over, alpha: { ...over, srcFactor: 'one' } },
      wgsl: `
        fn edge(uv: vec2f, way: vec2f) -> f32 {
          let reach = way * fields.width / frame.size;
          // Across a flat surface, 1 / depth changes evenly.
          let bend = depthAt(uv) * (1.0 / depthAt(uv + reach) + 1.0 / depthAt(uv - reach)) - 2.0;
          let turn = distance(normalsAt(uv + reach), normalsAt(uv));
          return max(smoothstep(0.02, 0.06, abs(bend)), smoothstep(0.25, 0.45, turn));
        }

        fn pixel(uv: vec2f) -> vec4f {
          let across = edge(uv, vec2f(1.0, 0.0)) + edge(uv, vec2f(0.0, 1.0));
          let aslant = edge(uv, vec2f(1.0, 1.0)) + edge(uv, vec2f(1.0, -1.0));
          return vec4f(fields.color.rgb, fields.color.a * saturate((across + aslant) / 3.0));
        }`,
    });

    // One description serves every frame. Its textures change with the size of the picture.
    const targets = { label: 'normals', clearColor: [0, 0, 0, 0] };
    return {
      draw() {
        targets.color = normals.texture.view();
        targets.depth = depth.texture.view();
        const pass = gpu.device.beginPass(targets);
        drawNormals.draw(pass);
        pass.end();
        drawLines.draw(gpu.picture, normals.texture, depth.texture);
      },
    };
  },
});
