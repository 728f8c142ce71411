import { mat3, mat4, quat, vec3 } from 'gl-matrix';

const difference = (a, b) => vec3.subtract([], a, b);
const direction = (from, to) => vec3.normalize([], difference(to, from));

/**
 * Collects triangles by material. A finish is `{ material, color }`, where `color` is the tint or
 * a function that gives it for a position. A material's `metres` is the width of its tile, and its
 * `cell` the spacing of the vertices that carry baked shade. A finish may override both.
 */
export class MeshBuilder {
  constructor(parts = new Map(), matrix = mat4.create()) {
    this.parts = parts;
    this.matrix = matrix;
  }

  /** A builder that adds to the same mesh, moved and turned like an entity. */
  at(position, [pitch, yaw, roll] = [0, 0, 0]) {
    const rotation = quat.fromEuler([], pitch, yaw, roll, 'yxz');
    const local = mat4.fromRotationTranslation([], rotation, position);
    return new MeshBuilder(this.parts, mat4.multiply([], this.matrix, local));
  }

  /** `vertexAt(column, row)` gives `position`, `normal` and `uv`. Columns go right and rows up. */
  grid({ material, color = [1, 1, 1] }, columns, rows, vertexAt) {
    if (!this.parts.has(material)) this.parts.set(material, { vertices: [], indices: [] });
    const { vertices, indices } = this.parts.get(material);
    const rotation = mat3.fromMat4([], this.matrix);
    const addTriangle = (...corners) => {
      const [a, b, c] = corners.map((index) => vertices[index].position);
      const area = vec3.length(vec3.cross([], difference(b, a), difference(c, a)));
      if (area > 1e-7) indices.push(...corners);
    };
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const vertex = vertexAt(column, row);
        const position = vec3.transformMat4([], vertex.position, this.matrix);
        const normal = vec3.normalize([], vec3.transformMat3([], vertex.normal, rotation));
        const tint = typeof color === 'function' ? color(position) : color;
        const last = vertices.push({ position, normal, uv: vertex.uv, color: tint }) - 1;
        if (row === 0 || column === 0) continue;
        addTriangle(last - columns - 2, last - columns - 1, last);
        addTriangle(last - columns - 2, last, last - 1);
      }
    }
  }

  /** A flat triangle or quad, anticlockwise from its bottom left. */
  face(finish, a, b, c, d = c) {
    const { metres = 1, cell = Infinity, grain } = { ...finish.material, ...finish };
    const [width, height] = [vec3.distance(a, b), vec3.distance(a, d)];
    const normal = vec3.normalize([], vec3.cross([], difference(b, a), difference(d, a)));
    const right = grain && height > width ? direction(a, d) : direction(a, b);
    const down = vec3.cross([], right, normal);
    const origin = mat4.getTranslation([], this.matrix);
    const [columns, rows] = [width, height].map((side) => Math.max(1, Math.round(side / cell)));
    this.grid(finish, columns, rows, (column, row) => {
      const bottom = vec3.lerp([], a, b, column / columns);
      const position = vec3.lerp([], bottom, vec3.lerp([], d, c, column / columns), row / rows);
      // Measured from a common origin, so that courses line up between neighbours.
      const point = vec3.add([], position, origin);
      return { position, normal, uv: [right, down].map((axis) => vec3.dot(point, axis) / metres) };
    });
  }

  /** A box that stands on `base`. `without` lists sides that nobody sees. */
  box(finish, base, [width, height, depth], without = '') {
    const [x, y, z] = base;
    const corner = (bits) => [
      x + (bits[0] - 0.5) * width,
      y + bits[1] * height,
      z + (bits[2] - 0.5) * depth,
    ];
    const sides = {
      front: '001 101 111 011',
      back: '100 000 010 110',
      right: '101 100 110 111',
      left: '000 001 011 010',
      top: '011 111 110 010',
      bottom: '000 100 101 001',
    };
    for (const [side, corners] of Object.entries(sides)) {
      if (!without.includes(side)) this.face(finish, ...corners.split(' ').map(corner));
    }
  }

  /** A bar between two points. Its ends are open, to be sunk into something. */
  beam(finish, from, to, width, depth = width, without = '') {
    const [x, y, z] = difference(to, from);
    const degrees = (sine, cosine) => (Math.atan2(sine, cosine) * 180) / Math.PI;
    const leaning = this.at(from, [degrees(z, Math.abs(y)), 0, 0]).at(
      [0, 0, 0],
      [0, 0, degrees(-x, Math.hypot(y, z))],
    );
    leaning.box(finish, [0, 0, 0], [width, Math.hypot(x, y, z), depth], `top bottom ${without}`);
  }

  /** Turns `[radius, y]` points, listed upwards, smoothly around the y axis. */
  lathe(finish, profile, segments, wraps = 1) {
    const { metres = 1, grain } = finish.material;
    this.grid(finish, segments, profile.length - 1, (column, row) => {
      const angle = (column / segments) * 2 * Math.PI;
      const around = ([radius, y]) => [radius * Math.sin(angle), y, radius * Math.cos(angle)];
      const [before, after] = [profile[row - 1] ?? profile[row], profile[row + 1] ?? profile[row]];
      const uv = [(column / segments) * wraps, -profile[row][1] / metres];
      return {
        position: around(profile[row]),
        normal: around([after[1] - before[1], before[0] - after[0]]),
        uv: grain ? [-uv[1], uv[0]] : uv,
      };
    });
  }
}
