import type { Entity, GameEntity, Vector3, VectorInput } from '../../core.ts';

type Ignored = Entity | Element | null;

/** What a ray looks for. */
export interface CastOptions {
  /** How far it looks, in metres. By default, without end. */
  readonly distance?: number;
  /** Tags or entities to pass through, with all that is inside them. */
  readonly ignore?: Ignored | readonly Ignored[];
  /** The only collision groups to look for. */
  readonly groups?: string | readonly string[];
}

/** The shape that is cast, and what it looks for. */
export interface ShapeCastOptions extends CastOptions {
  /** By default, a sphere. */
  readonly shape?: 'sphere' | 'box' | 'capsule' | 'cylinder' | 'cone';
  /** The full extent on x, y and z. By default, 1 m. */
  readonly size?: VectorInput | number;
  /** In degrees. */
  readonly rotation?: VectorInput;
}

/** In the scene's space. */
export interface CastHit {
  /** The body that was hit. */
  readonly entity: Entity;
  /** Null for an entity that has no tag. */
  readonly element: GameEntity | null;
  /** Where it was hit. */
  readonly point: Vector3;
  /** Out of what was hit. */
  readonly normal: Vector3;
  /** How far the ray or the shape has gone. */
  readonly distance: number;
}

export interface Caster {
  raycast(origin: VectorInput, direction: VectorInput, options?: CastOptions): CastHit | null;
  shapecast(
    origin: VectorInput,
    direction: VectorInput,
    options?: ShapeCastOptions,
  ): CastHit | null;
}
