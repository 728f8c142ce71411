import type { Image, Rgb } from './material.ts';

/** A panorama, or cube faces in the order +X, −X, +Y, −Y, +Z, −Z. */
export type Sky = Image | readonly Image[];

/** What surrounds a scene. Colours are linear. After a change, call the scene's `touch()`. */
export interface Look {
  /** Shown exactly, in place of the sky. The page shows through an alpha below 1. */
  background: readonly [number, number, number, number] | null;
  /** Diffuse light from all sides. White shows a matte surface in its own colour. */
  ambient: Rgb;
  /** What lights the scene from all around: the sky, nothing, or a panorama. */
  environment: 'sky' | 'none' | Image;
  /** Multiplies that light. */
  environmentIntensity: number;
  /** Null for the procedural sky. */
  sky: Sky | null;
  /** Null for none. */
  fog: {
    /** What distant things fade to. */
    color: Rgb;
    /** Where it begins, in metres from the camera. */
    near: number;
    /** Where it hides everything. */
    far: number;
  } | null;
}

export function defaultLook(): Look {
  return {
    background: null,
    ambient: [0, 0, 0],
    environment: 'sky',
    environmentIntensity: 1,
    sky: null,
    fog: null,
  };
}

/** The picture that lights the scene, if one does. */
export function environmentImage({ environment, sky }: Look): Sky | null {
  if (environment === 'none') return null;
  return environment === 'sky' ? sky : environment;
}
