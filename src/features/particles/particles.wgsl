// A particle is a function of its serial number and its age. Each instance is a batch of up to 32.
// LIT: it takes the scene's light. LOCAL: that includes point and spot lights.
#variant LOCAL
#variant LIT
#variant LIT LOCAL
#include <scattering>

// What style.ts writes.
struct Emitter {
  time: f32,
  rows: f32,
  textured: f32,
  spare: f32,
  lifetime: vec2f,
  speed: vec2f,
  size: vec2f,
  growth: f32,
  coneCosine: f32,
  area: vec3f,
  followsCamera: f32,
  gravity: vec3f,
  drag: f32,
  wind: vec3f,
  flutter: f32,
  turnSpeed: f32,
  colorCount: f32,
  seed: f32,
  adds: f32,
  // Multiplied by alpha.
  colors: array<vec4f, 8>,
}

@group(1) @binding(0) var<uniform> emitter: Emitter;
@group(1) @binding(1) var sprite: texture_2d<f32>;
@group(1) @binding(2) var spriteSampler: sampler;

// What spawn-batches.ts writes.
struct SpawnBatch {
  // Where and when its first particle is born, and the step from each to the next.
  @location(0) birth: vec4f,
  @location(1) stride: vec4f,
  // The emitter's axes. The first two end with the batch's size and its first serial number.
  @location(2) x: vec4f,
  @location(3) y: vec4f,
  @location(4) z: vec4f,
}

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) color: vec4f,
  @location(1) corner: vec2f,
  @location(2) centre: vec3f,
}

const TIME_PERIOD = 2048.0;
// In pixels. A smaller particle would flicker, so it is drawn this large, and fainter.
const LEAST_SIZE = 2.0;

fn scramble(value: u32) -> u32 {
  var bits = (value ^ (value >> 16u)) * 0x7feb352du;
  bits = (bits ^ (bits >> 15u)) * 0x846ca68bu;
  return bits ^ (bits >> 16u);
}

// Two numbers from 0 to 1.
fn chance(key: u32, draw: u32) -> vec2f {
  let bits = scramble(key + draw * 0x9e3779b9u);
  return vec2f(f32(bits & 65535u), f32(bits >> 16u)) / 65535.0;
}

fn travel(velocity: vec3f, age: f32) -> vec3f {
  let slowing = emitter.drag * age;
  // The series stands in where the exact form would cancel to nothing.
  var coasted = age * (1.0 - slowing / 2.0);
  var fallen = age * age * (0.5 - slowing / 6.0);
  if (slowing > 0.03) {
    coasted = (1.0 - exp(-slowing)) / emitter.drag;
    fallen = (age - coasted) / emitter.drag;
  }
  return velocity * coasted + emitter.gravity * fallen + emitter.wind * age;
}

fn sway(phases: vec2f, age: f32) -> vec3f {
  let start = vec3f(phases.x, phases.x + phases.y, phases.y) * (2.0 * PI);
  let pace = 0.8 + vec3f(phases.y, 0.5, phases.x) * 1.2;
  return (sin(start + pace * age) - sin(start)) * vec3f(0.5, 0.15, 0.5) * emitter.flutter;
}

fn gradient(share: f32) -> vec4f {
  let last = emitter.colorCount - 1.0;
  let at = share * last;
  return mix(emitter.colors[u32(at)], emitter.colors[u32(min(at + 1.0, last))], fract(at));
}

@vertex
fn vertexMain(batch: SpawnBatch, @builtin(vertex_index) index: u32) -> Varyings {
  var out: Varyings;
  out.clip = vec4f(2.0, 2.0, 2.0, 1.0);
  let member = f32(index >> 2u);
  let key = scramble(u32(batch.y.w) + (index >> 2u) + scramble(bitcast<u32>(emitter.seed)));
  let birth = batch.birth + batch.stride * member;
  let since = emitter.time - birth.w;
  let age = since - round(since / TIME_PERIOD) * TIME_PERIOD;
  let vigour = chance(key, 1u);
  let share = age / mix(emitter.lifetime.x, emitter.lifetime.y, vigour.x);
  if (member >= batch.x.w || share < 0.0 || share >= 1.0) {
    return out;
  }

  let aim = chance(key, 2u);
  let rise = mix(1.0, emitter.coneCosine, aim.x);
  let aside = vec2f(cos(aim.y * 2.0 * PI), sin(aim.y * 2.0 * PI)) * sqrt(saturate(1.0 - rise * rise));
  let axes = mat3x3f(batch.x.xyz, batch.y.xyz, batch.z.xyz);
  let velocity = axes * vec3f(aside.x, rise, aside.y) * mix(emitter.speed.x, emitter.speed.y, vigour.y);
  let build = chance(key, 3u);
  let start = (vec3f(chance(key, 4u), build.y) - 0.5) * emitter.area;
  var centre = travel(velocity, age) + sway(chance(key, 5u), age);
  var opacity = 1.0;
  if (emitter.followsCamera > 0.0) {
    // The particle repeats through the world at every `area`, and the copy ahead of the camera shows.
    let middle = frame.eye - frame.back * emitter.area * 0.3;
    let within = fract((centre + start - middle) / emitter.area + 0.5) - 0.5;
    centre = middle + within * emitter.area;
    let inside = saturate((0.5 - abs(within)) * 10.0);
    opacity = inside.x * inside.y * inside.z * saturate(min(share, 1.0 - share) * 10.0);
    opacity *= smoothstep(0.3, 1.2, distance(centre, frame.eye));
  } else {
    centre += birth.xyz + axes * start;
  }

  let scale = length(batch.y.xyz) * mix(1.0, emitter.growth, share);
  let size = mix(emitter.size.x, emitter.size.y, build.x) * scale;
  let depth = select(dot(frame.eye - centre, frame.back), 1.0, frame.orthographic > 0.0);
  let drawn = max(size, max(LEAST_SIZE * 2.0 * frame.halfHeight * depth / emitter.rows, 1e-9));
  opacity *= (size / drawn) * (size / drawn);
  opacity *= visibility(centre);

  let turning = chance(key, 6u) * 2.0 - 1.0;
  let angle = select(0.0, turning.x * PI + turning.y * emitter.turnSpeed * age, emitter.turnSpeed != 0.0);
  out.corner = vec2f(f32(index & 1u), f32((index >> 1u) & 1u)) * 2.0 - 1.0;
  let offset = mat2x2f(cos(angle), sin(angle), -sin(angle), cos(angle)) * out.corner * (drawn / 2.0);
  out.clip = frame.viewProjection * vec4f(centre + frame.right * offset.x + frame.up * offset.y, 1.0);
  out.color = gradient(share) * opacity;
  out.centre = centre;
  return out;
}

@fragment
fn fragmentMain(v: Varyings) -> @location(0) vec4f {
  let texel = textureSample(sprite, spriteSampler, v.corner * vec2f(0.5, -0.5) + 0.5);
  let softDot = 1.0 - smoothstep(0.4, 1.0, length(v.corner));
  let color = v.color * vec4f(texel.rgb, 1.0) * select(softDot, texel.a, emitter.textured > 0.0);
  var light = color.rgb;
#if LIT
  light *= scatteredLight(v.centre);
#endif
  light = exposed(light);
  // Added light hides nothing, but must have some coverage to show over the page.
  let added = frame.seeThrough * saturate(max(light.r, max(light.g, light.b)));
  return vec4f(light, select(color.a, added, emitter.adds > 0.0));
}
