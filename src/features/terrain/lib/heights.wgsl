// Reads grids of floats, which no sampler may filter. At `uv` 0 and 1 lie the first and last texel.

fn texelOf(grid: texture_2d<f32>, x: i32, y: i32) -> f32 {
  return textureLoad(grid, vec2i(x, y), 0).r;
}

// Each cell is two triangles, as in src/assets/heightmap/heightmap.ts.
fn facetedAt(grid: texture_2d<f32>, uv: vec2f) -> f32 {
  let cells = vec2f(textureDimensions(grid)) - 1.0;
  let corner = min(floor(uv * cells), cells - 1.0);
  let f = uv * cells - corner;
  let at = vec2i(corner);
  let far = select(0, 1, f.x + f.y > 1.0);
  let weights = select(f, 1.0 - f.yx, far == 1);
  return texelOf(grid, at.x + far, at.y + far) * (1.0 - weights.x - weights.y) +
    texelOf(grid, at.x + 1, at.y) * weights.x + texelOf(grid, at.x, at.y + 1) * weights.y;
}

// A heightmap's columns are the texture's rows.
fn heightAt(heights: texture_2d<f32>, uv: vec2f) -> f32 {
  return facetedAt(heights, uv.yx);
}

// The gradient of a quadratic B-spline by `uv`, then its value. Where a pixel spans `footprint` of
// `uv` and so many texels, it takes them further apart.
fn smoothAt(grid: texture_2d<f32>, uv: vec2f, footprint: vec2f) -> vec3f {
  let cells = vec2f(textureDimensions(grid)) - 1.0;
  let stride = exp2(floor(log2(max(footprint * cells, vec2f(1.0)))));
  let middle = min(round(uv * cells / stride) * stride, cells);
  let low = max(middle - stride, vec2f(0.0));
  let high = min(middle + stride, cells);
  // At an edge there is only one side to take the slope from.
  let t = max(saturate((uv * cells - middle) / stride + 0.5), step(middle, low)) * sign(high - middle);
  let first = 0.5 * (1.0 - t) * (1.0 - t);
  let last = 0.5 * t * t;
  let before = (1.0 - t) / max(middle - low, vec2f(1.0));
  let after = t / max(high - middle, vec2f(1.0));
  let x = vec3i(vec3f(low.x, middle.x, high.x));
  let y = vec3i(vec3f(low.y, middle.y, high.y));
  let texels = mat3x3f(
    texelOf(grid, x.x, y.x), texelOf(grid, x.y, y.x), texelOf(grid, x.z, y.x),
    texelOf(grid, x.x, y.y), texelOf(grid, x.y, y.y), texelOf(grid, x.z, y.y),
    texelOf(grid, x.x, y.z), texelOf(grid, x.y, y.z), texelOf(grid, x.z, y.z),
  );
  let alongX = texels * vec3f(first.y, 1.0 - first.y - last.y, last.y);
  let weightsX = vec3f(first.x, 1.0 - first.x - last.x, last.x);
  let alongY = weightsX * texels;
  let steps = vec2f(alongX.y - alongX.x, alongY.y - alongY.x) * before +
    vec2f(alongX.z - alongX.y, alongY.z - alongY.y) * after;
  return vec3f(steps * cells, dot(alongX, weightsX));
}
