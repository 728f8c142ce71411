#include "frame.wgsl"
#include "shadow-filter.wgsl"

@group(0) @binding(4) var sunShadows: texture_depth_2d_array;

// How far out a point lies in a cascade: 0 at the centre and 1 at the edge.
fn cascadeReach(cascade: vec4f, point: vec2f) -> f32 {
  let offset = abs(point - cascade.xy) * cascade.z;
  return max(offset.x, offset.y);
}

fn sunShadow(position: vec3f, normal: vec3f, toSun: vec3f) -> f32 {
  let point = (frame.toSunSpace * vec4f(position, 1.0)).xyz;
  var cascade = frame.cascades[0];
  var layer = 0;
  if (frame.cascades[1].z > 0.0 && cascadeReach(cascade, point.xy) > 0.97) {
    cascade = frame.cascades[1];
    layer = 1;
  }
  if (frame.cascades[2].z > 0.0 && cascadeReach(cascade, point.xy) > 0.97) {
    cascade = frame.cascades[2];
    layer = 2;
  }
  // The last cascade has w = 1, and fades out at its edge.
  let fade = cascade.w * smoothstep(0.9, 0.97, cascadeReach(cascade, point.xy));
  let size = f32(textureDimensions(sunShadows).x);
  let lift = normal * (shadowLift(dot(normal, toSun)) * 2.0 / (size * cascade.z));
  let lifted = point + (frame.toSunSpace * vec4f(lift, 0.0)).xyz;
  let clip = vec3f((lifted.xy - cascade.xy) * cascade.z, lifted.z);
  return mix(filterShadow(sunShadows, layer, clip, size), 1.0, fade);
}
