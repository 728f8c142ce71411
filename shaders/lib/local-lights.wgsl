// Point and spot lights, as src/render/local-lights.ts writes them.
#if LOCAL
// The view is cut into 32 slices along each of its axes, and each slice has a bit for every light
// that reaches it. A pixel pays for the lights that are in all three of its slices.
struct LightGrid {
  slices: array<vec4u, 192>,
  shadowMatrices: array<mat4x4f, 32>,
  wordCount: f32,
  depthScale: f32,
}

@group(0) @binding(8) var localShadows: texture_depth_2d_array;
// For each light: position and 1 / range², colour and first shadow map or -1, direction and
// the width of a shadow texel at 1 m, then the cone's scale and offset with 1 for a point light.
@group(0) @binding(9) var<uniform> lights: array<vec4f, 1024>;
@group(0) @binding(10) var<uniform> grid: LightGrid;

fn localShadow(s: Shading, at: u32, toLight: vec3f, away: f32) -> f32 {
  let lift = shadowLift(dot(s.smoothNormal, toLight)) * lights[at + 2u].w * away;
  let point = s.position + s.smoothNormal * lift;
  var layer = i32(lights[at + 1u].w);
  if (lights[at + 3u].z > 0.0) {
    let ray = point - lights[at].xyz;
    let size = abs(ray);
    let axis = select(select(2, 1, size.y > size.z), 0, size.x > max(size.y, size.z));
    layer += axis * 2 + select(0, 1, ray[axis] < 0.0);
  }
  let clip = grid.shadowMatrices[layer] * vec4f(point, 1.0);
  let inMap = clip.xyz / clip.w;
  if (clip.w <= 0.0 || greatest(abs(inMap)) > 1.0) {
    return 1.0;
  }
  return filterShadow(localShadows, layer, inMap, f32(textureDimensions(localShadows).x));
}

fn oneLocalLight(s: Shading, at: u32) -> vec3f {
  let offset = lights[at].xyz - s.position;
  let squared = dot(offset, offset);
  let toLight = unit(offset);
  let used = squared * lights[at].w;
  let window = saturate(1.0 - used * used);
  let cone = lights[at + 3u].xy;
  let beam = smoothstep(0.0, 1.0, cone.y - dot(toLight, lights[at + 2u].xyz) * cone.x);
  let color = lights[at + 1u];
  var light = color.rgb * reflectedLight(s, toLight) * (window * window * beam / max(squared, 0.01));
  if (color.w >= 0.0 && greatest(light) > 0.0) {
    light *= localShadow(s, at, toLight, sqrt(squared));
  }
  return light;
}

fn localLight(s: Shading) -> vec3f {
  let clip = frame.viewProjection * vec4f(s.position, 1.0);
  let depth = max(dot(frame.eye - s.position, frame.back), 0.0);
  let cell = vec3f((clip.xy / clip.w + 1.0) * 16.0, log2(1.0 + depth) * grid.depthScale);
  let slices = (vec3u(clamp(cell, vec3f(0.0), vec3f(31.0))) + vec3u(0u, 32u, 64u)) * 2u;
  var light = vec3f(0.0);
  for (var word = 0u; word < u32(grid.wordCount); word++) {
    let rows = slices + (word >> 2u);
    var bits = (grid.slices[rows.x] & grid.slices[rows.y] & grid.slices[rows.z])[word & 3u];
    while (bits != 0u) {
      let rest = bits & (bits - 1u);
      // GLSL ES 3.00 cannot count trailing zeros, but a float's exponent does.
      let bit = (bitcast<u32>(f32(bits ^ rest)) >> 23u) - 127u;
      light += oneLocalLight(s, (word * 32u + bit) * 4u);
      bits = rest;
    }
  }
  return light;
}
#endif
