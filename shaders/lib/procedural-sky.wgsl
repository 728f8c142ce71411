// The default sky without its sun, at the height y of a unit direction.
fn skyColor(y: f32, horizonWidth: f32) -> vec3f {
  let low = 1.0 - abs(y);
  let haze = low * low * low * low;
  let air = mix(vec3f(0.14, 0.32, 0.72), vec3f(0.64, 0.76, 0.88), haze);
  let ground = mix(vec3f(0.2, 0.24, 0.29), vec3f(0.47, 0.57, 0.68), haze);
  return mix(ground, air, smoothstep(-horizonWidth, horizonWidth, y + 0.02));
}

// The sky as a surface of some roughness reflects it. At roughness 1 this is its diffuse light,
// which is paler than the sky, as if from clouds, so that shadows are not too blue.
fn skyLight(y: f32, roughness: f32) -> vec3f {
  let diffuse = mix(vec3f(0.24, 0.21, 0.18), vec3f(0.41, 0.46, 0.56), y * 0.5 + 0.5);
  let blur = roughness * roughness;
  return mix(skyColor(y, 0.03 + blur * 1.5), diffuse, 0.3 + 0.7 * blur);
}
