// A panorama, or with CUBE six faces.
#if CUBE
@group(1) @binding(0) var skyImage: texture_cube<f32>;
#else
@group(1) @binding(0) var skyImage: texture_2d<f32>;
#endif
@group(1) @binding(1) var skySampler: sampler;

// The average colour over about `angle` radians around a unit direction.
fn skyImageAt(direction: vec3f, angle: f32) -> vec3f {
  let width = f32(textureDimensions(skyImage).x);
#if CUBE
  // Cube maps are left-handed: seen from inside, their faces would be mirrored.
  let at = direction * vec3f(-1.0, 1.0, 1.0);
  let texels = angle * width * 0.6366;
#else
  let around = atan2(direction.z, direction.x + 1e-9);
  let at = vec2f(around * 0.159155 + 0.5, acos(clamp(direction.y, -1.0, 1.0)) * 0.31831);
  let texels = angle * width * 0.159155;
#endif
  return textureSampleLevel(skyImage, skySampler, at, log2(max(texels, 1.0))).rgb;
}
