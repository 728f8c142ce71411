import { boundsOf, type Geometry } from './geometry.ts';

/** The names that `shapeGeometry` takes. */
export const SHAPES = ['box', 'sphere', 'cylinder', 'cone', 'capsule', 'plane'] as const;

/** The name of a built-in geometry. */
export type Shape = (typeof SHAPES)[number];

type Vertex = [position: number[], normal: number[], uv: number[]];

/** A grid of quads. Seen from its front, `column` runs right and `row` runs down. */
interface Patch {
  columns: number;
  rows: number;
  vertex(column: number, row: number): Vertex;
}

/** A point of an outline that is turned about the y axis, and its normal there. */
type ProfilePoint = [radius: number, y: number, normalRadius: number, normalY: number];

const SIDES = 32;
const QUARTER_ARC_STEPS = 8;

function build(patches: Patch[]): Geometry {
  const vertices: Vertex[] = [];
  const indices: number[] = [];
  const addTriangle = (...corners: number[]): void => {
    // At a pole, two corners of each quad are one point.
    const places = new Set(corners.map((corner) => vertices[corner][0].join()));
    if (places.size === 3) indices.push(...corners);
  };
  for (const { columns, rows, vertex } of patches) {
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const here = vertices.push(vertex(column, row)) - 1;
        if (row === 0 || column === 0) continue;
        const above = here - columns - 1;
        addTriangle(above - 1, here - 1, here);
        addTriangle(above - 1, here, above);
      }
    }
  }
  const [positions, normals, uvs] = [0, 1, 2].map(
    (part) => new Float32Array(vertices.flatMap((vertex) => vertex[part])),
  );
  const bounds = boundsOf(positions);
  return {
    topology: 'triangle-list',
    positions,
    normals,
    uvs,
    indices: new Uint16Array(indices),
    bounds,
  };
}

function face(normal: number[], right: number[], down: number[], distance = 0.5): Patch {
  const corner = (u: number, v: number): number[] =>
    normal.map((n, axis) => n * distance + right[axis] * (u - 0.5) + down[axis] * (v - 0.5));
  return { columns: 1, rows: 1, vertex: (u, v) => [corner(u, v), normal, [u, v]] };
}

/** `profile` runs from the top down. A texture wraps round it, with its middle facing +Z. */
function lathe(profile: ProfilePoint[], isCap = false): Patch {
  return {
    columns: SIDES,
    rows: profile.length - 1,
    vertex(column, row) {
      const [radius, y, normalRadius, normalY] = profile[row];
      const angle = (column / SIDES - 0.5) * 2 * Math.PI;
      const [x, z] = [Math.sin(angle), Math.cos(angle)];
      const uv = isCap
        ? [0.5 + x * radius, 0.5 + z * radius * normalY]
        : [column / SIDES, Math.acos(2 * y) / Math.PI];
      return [[x * radius, y, z * radius], [x * normalRadius, normalY, z * normalRadius], uv];
    },
  };
}

function cap(side: 1 | -1): Patch {
  const profile = [0, 0.5].map((radius): ProfilePoint => [radius, side / 2, 0, side]);
  return lathe(side > 0 ? profile : profile.reverse(), true);
}

/** Two domes of the given height, joined by a straight side. */
function rounded(domeHeight: number): Patch {
  const top = Array.from({ length: QUARTER_ARC_STEPS + 1 }, (_, step): ProfilePoint => {
    const angle = ((step / QUARTER_ARC_STEPS) * Math.PI) / 2;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const length = Math.hypot(sin * domeHeight, cos / 2);
    const y = 0.5 - domeHeight * (1 - cos);
    return [sin / 2, y, (sin * domeHeight) / length, cos / 2 / length];
  });
  const bottom = top.map(([r, y, normalR, normalY]): ProfilePoint => [r, -y, normalR, -normalY]);
  return lathe([...top, ...bottom.reverse().slice(domeHeight === 0.5 ? 1 : 0)]);
}

const DOWN = [0, -1, 0];
const SLOPE = [2 / Math.sqrt(5), 1 / Math.sqrt(5)] as const;

// prettier-ignore
const patchesOf: Record<Shape, (domeHeight: number) => Patch[]> = {
  box: () => [
    face([0, 0, 1], [1, 0, 0], DOWN), face([0, 0, -1], [-1, 0, 0], DOWN),
    face([1, 0, 0], [0, 0, -1], DOWN), face([-1, 0, 0], [0, 0, 1], DOWN),
    face([0, 1, 0], [1, 0, 0], [0, 0, 1]), face(DOWN, [1, 0, 0], [0, 0, -1]),
  ],
  sphere: () => [rounded(0.5)],
  capsule: (domeHeight) => [rounded(domeHeight)],
  cylinder: () => [cap(1), lathe([[0.5, 0.5, 1, 0], [0.5, -0.5, 1, 0]]), cap(-1)],
  cone: () => [lathe([[0, 0.5, ...SLOPE], [0.5, -0.5, ...SLOPE]]), cap(-1)],
  plane: () => [face([0, 1, 0], [1, 0, 0], [0, 0, 1], 0)],
};

const built = new Map<string, Geometry>();

/**
 * A shape that fills the unit cube, to be scaled by its size. Only a capsule's geometry depends on
 * that size, as its ends have to stay round; there are 64 proportions, so capsules share draws.
 */
export function shapeGeometry(shape: Shape, width = 1, height = 1): Geometry {
  const proportion = shape === 'capsule' && width < height ? width / height : 1;
  const steps = Math.max(1, Math.round(proportion * 64));
  const key = steps === 64 ? shape : `${shape} ${steps}`;
  let geometry = built.get(key);
  if (!geometry) built.set(key, (geometry = build(patchesOf[shape](steps / 128))));
  return geometry;
}
