import {
  Ball,
  Capsule,
  Cone,
  ConvexPolyhedron,
  Cuboid,
  Cylinder,
  type Shape,
  TriMesh,
  TriMeshFlags,
} from '@dimforge/rapier3d-compat';
import { identityAffine, multiplyAffine } from '../../math/index.ts';
import { boundsOf, type Shape as MeshShape, shapeGeometry } from '../../render.ts';
import type { HeightfieldShape, ShapeSettings } from './components.ts';
import { heightfieldOf } from './heightfield.ts';
import { hasVolume, merge, type Part, weld } from './triangles.ts';

type Numbers = readonly number[];
type Primitive = Exclude<MeshShape, 'plane'>;

/** All that a collider's shape depends on. */
export interface Recipe extends ShapeSettings {
  readonly isDynamic: boolean;
  readonly meshShape: MeshShape | undefined;
  readonly meshSize: Numbers;
  readonly modelParts: readonly Part[] | undefined;
  readonly heightfield: HeightfieldShape | undefined;
  readonly stretch: Numbers;
}

/** A shape in its body's space, and the box around it. */
export interface Solid {
  readonly shape: Shape;
  readonly position: Numbers;
  readonly bounds: Box;
}

interface Box {
  readonly size: Numbers;
  readonly centre: Numbers;
}

type Warn = (message: string) => void;

const THINNEST = 0.001;
const LARGEST = 1e6;
const PLANE_THICKNESS = 0.1;
const AXES = [0, 1, 2];
const ORIGIN = [0, 0, 0];
const MESH_FLAGS =
  TriMeshFlags.FIX_INTERNAL_EDGES_TWO_SIDED |
  TriMeshFlags.DELETE_DEGENERATE_TRIANGLES |
  TriMeshFlags.DELETE_DUPLICATE_TRIANGLES;

const placed = ([x, y, z]: Numbers, at: Numbers): number[] => [x, 0, 0, 0, y, 0, 0, 0, z, ...at];
const isAbout = (a: number, b: number): boolean => Math.abs(a - b) <= 0.001 * Math.max(a, b);

function boxAround(points: Float32Array): Box {
  const bounds = boundsOf(points);
  return {
    size: AXES.map((i) => bounds[i + 3] - bounds[i]),
    centre: AXES.map((i) => (bounds[i + 3] + bounds[i]) / 2),
  };
}

function times(outer: ArrayLike<number>, inner: ArrayLike<number>): Float32Array {
  const product = identityAffine();
  multiplyAffine(product, 0, outer, 0, inner, 0);
  return product;
}

function partOf(shape: MeshShape, { size, centre }: Box): Part {
  const geometry = shapeGeometry(shape, Math.max(size[0], size[2]), size[1]);
  return { geometry, matrix: placed(size, centre) };
}

function kindOf(recipe: Recipe): Exclude<Recipe['shape'], 'auto'> {
  const { shape, meshShape = 'box', modelParts, isDynamic } = recipe;
  if (shape !== 'auto') return shape;
  if (modelParts) return isDynamic ? 'hull' : 'mesh';
  return meshShape === 'plane' ? 'box' : meshShape;
}

function boundsOfGeometry({ modelParts, meshShape, meshSize, size, stretch }: Recipe): Box {
  if (modelParts) return boxAround(merge(modelParts).points);
  if (meshShape !== 'plane' || size) return { size: meshSize, centre: ORIGIN };
  const depth = PLANE_THICKNESS / (Math.hypot(...stretch.slice(3, 6)) || 1);
  return { size: [meshSize[0], depth, meshSize[2]], centre: [0, -depth / 2, 0] };
}

/** The size at which a shape keeps its own proportions and spans the given one. */
function rounded(kind: Recipe['shape'], [x, y, z]: Numbers): Numbers {
  const width = Math.max(x, z);
  if (kind === 'sphere') return AXES.map(() => Math.max(width, y));
  if (kind === 'capsule') return [width, Math.max(width, y), width];
  return kind === 'cylinder' || kind === 'cone' ? [width, y, width] : [x, y, z];
}

/** Rapier's exact shape, unless the size or the stretch takes it out of that family. */
function primitive(kind: Primitive, [x, y, z]: Numbers, stretch: Numbers): Shape | undefined {
  const largest = Math.max(...stretch.map(Math.abs));
  if (stretch.some((value, i) => i % 4 !== 0 && Math.abs(value) > largest * 1e-5)) return;
  if (kind === 'box') return new Cuboid(x / 2, y / 2, z / 2);
  if (!isAbout(x, z)) return;
  if (kind === 'cylinder') return new Cylinder(y / 2, x / 2);
  if (kind === 'cone') return stretch[4] > 0 ? new Cone(y / 2, x / 2) : undefined;
  if (isAbout(x, y) && kind === 'sphere') return new Ball(x / 2);
  if (kind === 'sphere' || !isAbout(Math.abs(stretch[0]), Math.abs(stretch[4]))) return;
  if (isAbout(x, y)) return new Ball(x / 2);
  return y > x ? new Capsule((y - x) / 2, x / 2) : undefined;
}

function hullOf(points: Float32Array): Shape | undefined {
  if (!hasVolume(points, THINNEST / 2)) return undefined;
  const hull = new ConvexPolyhedron(points);
  // Rapier also finds no hull for some needles, and would throw when it made the collider.
  const trial: { free(): void } | undefined = hull.intoRaw();
  trial?.free();
  return trial && hull;
}

/** The geometry, moved and stretched from its own bounds to the collider's. */
function fittedParts({ modelParts, meshShape = 'box' }: Recipe, from: Box, to: Box): Part[] {
  if (!modelParts) return [partOf(meshShape === 'plane' ? 'box' : meshShape, to)];
  const factors = AXES.map((i) => (from.size[i] > 0 ? to.size[i] / from.size[i] : 1));
  const fit = placed(
    factors,
    AXES.map((i) => to.centre[i] - from.centre[i] * factors[i]),
  );
  return modelParts.map(({ geometry, matrix }) => ({ geometry, matrix: times(fit, matrix) }));
}

/** Gives nothing if no shape can stand in for what was asked. */
export function solidOf(recipe: Recipe, warn: Warn): Solid | undefined {
  if (recipe.heightfield) {
    const shape = heightfieldOf(recipe.heightfield, recipe.stretch, warn);
    return (
      shape && {
        shape,
        position: ORIGIN,
        bounds: { size: recipe.heightfield.size, centre: ORIGIN },
      }
    );
  }
  const kind = kindOf(recipe);
  const natural = boundsOfGeometry(recipe);
  const box = {
    size: recipe.size ?? (recipe.shape === 'auto' ? natural.size : rounded(kind, natural.size)),
    centre: recipe.offset ?? natural.centre,
  };
  const stretch = [...recipe.stretch, ...ORIGIN];
  const stretched = (part: Part): Part => ({ ...part, matrix: times(stretch, part.matrix) });
  const bounds = boxAround(merge([stretched(partOf('box', box))]).points);
  if (![...bounds.size, ...bounds.centre].every((value) => Math.abs(value) <= LARGEST)) {
    warn('A collider has to be finite and within 1,000 km of its entity, so this one is left out.');
    return undefined;
  }

  const isPrimitive = kind !== 'hull' && kind !== 'mesh';
  if (isPrimitive && Math.min(...bounds.size) >= THINNEST) {
    const shape = primitive(kind, bounds.size, recipe.stretch);
    if (shape) return { shape, position: bounds.centre, bounds };
  }
  const parts = isPrimitive ? [partOf(kind, box)] : fittedParts(recipe, natural, box);
  const triangles = merge(parts.map(stretched));
  if (kind === 'mesh') {
    const { points, indices } = weld(triangles);
    if (indices.length > 0) {
      return { shape: new TriMesh(points, indices, MESH_FLAGS), position: ORIGIN, bounds };
    }
  } else {
    const shape = hullOf(triangles.points);
    if (shape) return { shape, position: ORIGIN, bounds };
  }

  if (bounds.size.filter((extent) => extent >= THINNEST).length < 2) {
    warn('A collider has no size, so it is left out. Check its geometry, size and scale.');
    return undefined;
  }
  warn('A collider is too flat or thin for its shape, so a box of at least 1 mm stands in.');
  const [x, y, z] = bounds.size.map((extent) => Math.max(extent, THINNEST) / 2);
  return { shape: new Cuboid(x, y, z), position: bounds.centre, bounds };
}
