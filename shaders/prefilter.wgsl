// Draws one face of one level of an environment: the sky blurred by the GGX lobe of a roughness.
#variant CUBE
#include "lib/screen.wgsl"
#include "lib/sky-image.wgsl"

struct Job {
  face: f32,
  roughness: f32,
  samples: f32,
  texelAngle: f32,
}

@group(0) @binding(0) var<uniform> job: Job;

@fragment
fn fragmentMain(point: ScreenPoint) -> @location(0) vec4f {
  let p = point.uv * 2.0 - 1.0;
  let side = 1.0 - 2.0 * (job.face % 2.0);
  let onY = select(vec3f(p.x * side, -p.y, side), vec3f(p.x, side, p.y * side), job.face < 4.0);
  let normal = normalize(select(onY, vec3f(side, -p.y, -p.x * side), job.face < 2.0));
  // No texel's centre lies on the Y axis.
  let tangent = normalize(cross(vec3f(0.0, 1.0, 0.0), normal));
  let basis = mat3x3f(tangent, cross(normal, tangent), normal);
  let a2 = pow(max(job.roughness, 0.02), 4.0);

  var sum = vec4f(0.0);
  for (var i = 0.0; i < job.samples; i += 1.0) {
    // Only the half-angles up to 45° reflect above the horizon, so only those are sampled.
    let share = (i + 0.5) / job.samples / (1.0 + a2);
    let halfCosine2 = (1.0 - share) / (1.0 - share + a2 * share);
    let cosine = 2.0 * halfCosine2 - 1.0;
    let turn = i * 2.399963;
    let across = vec2f(cos(turn), sin(turn)) * sqrt(saturate(1.0 - cosine * cosine));
    // Each sample reads a level coarser than the gap to its neighbours, or a sun leaves blotches.
    let spread = 1.0 - halfCosine2 + halfCosine2 * a2;
    let gap = 1.8 * spread * sqrt(12.566 / (a2 * job.samples));
    let light = skyImageAt(basis * vec3f(across, cosine), max(gap, job.texelAngle));
    sum += vec4f(light, 1.0) * cosine;
  }
  return vec4f(sum.rgb / sum.a, 1.0);
}
