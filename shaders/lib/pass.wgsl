// What every program of a render pass can read, as src/render/custom/pass-frame.ts writes it.
struct PassFrame {
  viewProjection: mat4x4f,
  eye: vec3f,
  time: f32,
  // Of the picture, in pixels.
  size: vec2f,
  near: f32,
  far: f32,
  orthographic: f32,
  // 1 if alpha is coverage. Otherwise it is the share of a pixel that is to be tone-mapped.
  seeThrough: f32,
  // How many pixels of the canvas one of the picture spans.
  pixelSize: f32,
}

@group(0) @binding(0) var<uniform> frame: PassFrame;
@group(0) @binding(5) var clamped: sampler;
@group(0) @binding(6) var tiled: sampler;

// From a value of the depth texture to metres ahead of the camera.
fn metresAhead(depth: f32) -> f32 {
  let perspective = frame.near / (1.0 - depth + depth * frame.near / frame.far);
  return select(perspective, mix(frame.near, frame.far, depth), frame.orthographic > 0.0);
}
