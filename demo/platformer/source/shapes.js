import { color } from '../../tools/color.js';

const matte = { name: 'matte', roughness: 0.85 };

/** Finishes share one material and differ by vertex colour, so a model is one draw. */
export const paint = (css, material = matte) => ({ material, color: color(css) });

export const tinted = (colorAt) => ({ material: matte, color: colorAt });

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A point on a level circle. `turns` goes from 0 to 1. */
export const around = (turns, radius, y = 0) => [
  Math.sin(turns * 2 * Math.PI) * radius,
  y,
  Math.cos(turns * 2 * Math.PI) * radius,
];

/** A ball that reaches `height` above and below its builder's origin. */
export function ball(mesh, finish, radius, height = radius, segments = 10) {
  const rows = Math.ceil(segments * 0.6);
  const profile = times(rows + 1, (row) => {
    const angle = (row / rows) * Math.PI;
    return [radius * Math.sin(angle), -height * Math.cos(angle)];
  });
  mesh.lathe(finish, profile, segments);
}

/** Turns `[radius, y]` points around the y axis, with a crease at each. */
export function turned(mesh, finish, profile, segments = 12) {
  for (let i = 1; i < profile.length; i++) {
    mesh.lathe(finish, [profile[i - 1], profile[i]], segments);
  }
}

export function cone(mesh, finish, radius, height, segments = 8) {
  const profile = [
    [radius, 0],
    [0, height],
  ];
  mesh.lathe(finish, profile, segments);
}

export function drum(mesh, finish, radius, bottom, top, segments) {
  const profile = [
    [0, bottom],
    [radius, bottom],
    [radius, top],
    [0, top],
  ];
  turned(mesh, finish, profile, segments);
}

/** A faceted star that faces +z and −z. */
export function star(mesh, finish, radius, thickness) {
  const corner = (i) => {
    const [x, , y] = around(i / 10, i % 2 ? radius * 0.5 : radius);
    return [x, y, 0];
  };
  for (let i = 0; i < 10; i++) {
    mesh.face(finish, corner(i + 1), corner(i), [0, 0, thickness]);
    mesh.face(finish, corner(i), corner(i + 1), [0, 0, -thickness]);
  }
}
