// What src/render/frame-uniforms.ts writes.
struct Frame {
  viewProjection: mat4x4f,
  eye: vec3f,
  orthographic: f32,
  right: vec3f,
  halfWidth: f32,
  up: vec3f,
  halfHeight: f32,
  back: vec3f,
  exposure: f32,
  ambient: vec3f,
  environmentIntensity: f32,
  fogColor: vec3f,
  fogNear: f32,
  // 0 without fog.
  fogPerMetre: f32,
  environmentIsImage: f32,
  // 1 if alpha is coverage. Otherwise it is the share of a pixel that is to be tone-mapped.
  seeThrough: f32,
  sunCount: f32,
  // For each directional light: the way to it with 1 if it has the shadow maps, then its colour.
  suns: array<vec4f, 16>,
  toSunSpace: mat4x4f,
  // From sun space to each map: x and y of the centre, then the scale. Unused ones have scale 0.
  cascades: array<vec4f, 3>,
  time: f32,
}

@group(0) @binding(0) var<uniform> frame: Frame;

const PI = 3.14159265;
