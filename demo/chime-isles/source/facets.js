import { vec3 } from 'gl-matrix';
import { color, shade } from '../../tools/color.js';

const matte = { name: 'Matte' };
export const glowing = (css, glow = css, roughness = 0.3) => ({
  material: { name: 'Glow', roughness, emissive: color(glow) },
  color: color(css),
});
export const painted = (rgb) => ({ material: matte, color: rgb });
export const around = (angle, radius, y = 0) => [
  radius * Math.sin(angle),
  y,
  radius * Math.cos(angle),
];

/** A solid of flat facets, from rings of `[radius, y]` listed upwards. `finishOf` takes a ring. */
export function facets(mesh, random, profile, sides, roughness, finishOf) {
  const rings = profile.map(([radius, y], ring) =>
    Array.from({ length: sides }, (_, i) => {
      const angle = ((i + ring / 2) / sides) * 2 * Math.PI;
      return around(angle, radius * random(1 - roughness, 1 + roughness), y);
    }),
  );
  rings.slice(1).forEach((upper, ring) => {
    const lower = rings[ring];
    for (let i = 0, next = 1; i < sides; i++, next = (i + 1) % sides) {
      for (const corners of [
        [lower[i], lower[next], upper[i]],
        [upper[next], upper[i], lower[next]],
      ]) {
        if (vec3.distance(corners[0], corners[1]) > 1e-6) mesh.face(finishOf(ring), ...corners);
      }
    }
  });
}

export const dappled =
  (random, css, spread = 0.1) =>
  () =>
    painted(shade(color(css), random(1 - spread, 1 + spread)));

export function ball(mesh, random, radius, finishOf, squash = 0.85) {
  const profile = [-90, -45, -5, 40, 90].map((degrees) => {
    const angle = (degrees * Math.PI) / 180;
    return [Math.cos(angle) * radius, Math.sin(angle) * radius * squash];
  });
  facets(mesh, random, profile, 7, 0.1, finishOf);
}
