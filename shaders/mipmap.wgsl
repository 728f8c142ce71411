// Draws one level of a texture from the level before. The instance index is the layer, because
// compatibility mode can bind an array or a cube only as a whole.
#variant ARRAY
#variant CUBE

#if CUBE
@group(0) @binding(0) var source: texture_cube<f32>;
#else
#if ARRAY
@group(0) @binding(0) var source: texture_2d_array<f32>;
#else
@group(0) @binding(0) var source: texture_2d<f32>;
#endif
#endif
@group(0) @binding(1) var bilinear: sampler;

struct Corner {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) @interpolate(flat, either) layer: u32,
}

@vertex
fn vertexMain(@builtin(vertex_index) index: u32, @builtin(instance_index) layer: u32) -> Corner {
  let uv = vec2f(f32(index & 1u), f32(index >> 1u)) * 2.0;
  return Corner(vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 0.0, 1.0), uv, layer);
}

@fragment
fn fragmentMain(corner: Corner) -> @location(0) vec4f {
#if CUBE
  let p = corner.uv * 2.0 - 1.0;
  var directions = array(
    vec3f(1.0, -p.y, -p.x), vec3f(-1.0, -p.y, p.x),
    vec3f(p.x, 1.0, p.y), vec3f(p.x, -1.0, -p.y),
    vec3f(p.x, -p.y, 1.0), vec3f(-p.x, -p.y, -1.0),
  );
  return textureSample(source, bilinear, directions[corner.layer]);
#else
#if ARRAY
  return textureSample(source, bilinear, corner.uv, corner.layer);
#else
  return textureSample(source, bilinear, corner.uv);
#endif
#endif
}
