import RAPIER from '@dimforge/rapier3d-compat';
import { vec3 } from 'gl-matrix';
import { shade } from './color.js';

const RAYS = 96;
const REACH = 2.2;
const DARKEST = 0.4;

// Spread evenly over a sphere. Added to a normal, they give cosine-weighted directions.
const spherePoints = Array.from({ length: RAYS }, (_, i) => {
  const y = 1 - (2 * i + 1) / RAYS;
  const angle = i * Math.PI * (3 - Math.sqrt(5));
  return [Math.sqrt(1 - y * y) * Math.cos(angle), y, Math.sqrt(1 - y * y) * Math.sin(angle)];
});

const asVector = ([x, y, z]) => ({ x, y, z });

/** Darkens the vertex colours of a mesh in its corners and crevices. */
export async function bakeShade(mesh) {
  await RAPIER.init();
  const parts = [...mesh.parts].filter(([material]) => material.cell).map(([, part]) => part);
  const corners = parts.flatMap(({ vertices, indices }) =>
    indices.map((i) => vertices[i].position),
  );
  const world = new RAPIER.World(asVector([0, 0, 0]));
  const solid = world.createCollider(
    RAPIER.ColliderDesc.trimesh(new Float32Array(corners.flat()), new Uint32Array(corners.keys())),
  );

  for (const vertex of parts.flatMap((part) => part.vertices)) {
    const origin = asVector(vec3.scaleAndAdd([], vertex.position, vertex.normal, 0.06));
    let blocked = 0;
    for (const point of spherePoints) {
      const heading = asVector(vec3.normalize([], vec3.add([], point, vertex.normal)));
      const distance = solid.castRay(new RAPIER.Ray(origin, heading), REACH, false) ?? -1;
      if (distance >= 0) blocked += 1 - distance / REACH;
    }
    vertex.color = shade(vertex.color, 1 - ((1 - DARKEST) * blocked) / RAYS);
  }
  world.free();
}
