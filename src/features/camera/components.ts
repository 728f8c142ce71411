import { declareComponent, type Entity, field, type StoredOf } from '../../core.ts';
import { component, flags, hashMap, resource } from '../../ecs/index.ts';

const length = { min: 0.1, max: 10000, unit: 'm' };

/** The component of `<game-camera>`. Systems choose the active one through `SwitchCamera`. */
export const Camera = declareComponent({
  name: 'camera',
  help: 'A viewpoint that looks along its entity’s −Z. The first in the document is active.',
  fields: {
    fov: field.number({
      default: 60,
      min: 1,
      max: 179,
      unit: '°',
      help: 'Vertical field of view.',
    }),
    near: field.number({ default: 0.1, min: 0.0001, unit: 'm', help: 'Nothing nearer is drawn.' }),
    far: field.number({ default: 1000, min: 0.001, unit: 'm', help: 'Nothing further is drawn.' }),
    lookAt: field.target({ help: 'A point or an entity to keep facing, in place of `rotation`.' }),
    projection: field.choice(['perspective', 'orthographic'], {
      help: 'An orthographic camera draws far things as large as near ones.',
    }),
    viewHeight: field.number({
      ...length,
      default: 10,
      help: 'How much an orthographic camera sees from bottom to top.',
    }),
    follow: field.reference({ help: 'An entity to stay with.' }),
    mode: field.choice(['auto', 'fixed', 'orbit', 'fly'], {
      help: 'How the visitor moves it. `auto` orbits what it follows, and is otherwise fixed.',
    }),
    offset: field.vector({
      default: [0, 0.6, 0],
      unit: 'm',
      help: 'From what it follows to the point that it faces.',
    }),
    distance: field.optional(
      field.number({ ...length, help: 'From that point. By default, as placed, or else 6 m.' }),
      'auto',
    ),
    minDistance: field.number({ ...length, default: 1.5, help: 'The nearest that it zooms.' }),
    maxDistance: field.number({ ...length, default: 30, help: 'The furthest that it zooms.' }),
    smoothing: field.number({
      default: 0.1,
      min: 0,
      max: 10,
      unit: 's',
      help: 'How far it lags behind what it follows.',
    }),
    lookSpeed: field.number({
      default: 0.25,
      min: 0,
      max: 10,
      unit: '°/px',
      help: 'How far it turns as the pointer moves.',
    }),
    speed: field.number({ default: 6, min: 0, max: 1000, unit: 'm/s', help: 'How fast it flies.' }),
  },
});

export type CameraSettings = Readonly<StoredOf<typeof Camera.fields>>;

/** Marks a camera that is active only while the scene has no other. */
export const FallbackCamera = component('fallback-camera', flags());

/** Marks the camera that was last switched to. */
export const ChosenCamera = component('chosen-camera', flags());

/** Marks a camera that follows, orbits or flies. */
export const Rigged = component('rigged', flags(), { transient: true });

/** Whether an entity and its descendants let a camera stay behind them. The nearest one decides. */
export const SeeThrough = component('see-through', hashMap<boolean>(), { transient: true });

/** Where a camera is on its way round a point. Angles are in radians. */
export interface OrbitState {
  yaw: number;
  pitch: number;
  /** The distance that it was placed at, and what the visitor has multiplied that by. */
  readonly reach: number;
  zoom: number;
  /** The share of its distance that walls leave it. */
  room: number;
  /** The point that it was to face in the last tick, and the one that it did, lagging behind. */
  readonly pivot: number[];
  readonly focus: number[];
}

export const CameraOrbit = component('camera-orbit', hashMap<OrbitState>());

export interface ActiveView {
  camera: Entity | undefined;
  /** Its yaw in radians as this tick began. */
  heading: number;
  /** The scene's time at the last switch, and how long that blends for. */
  switchedAt: number;
  blendSeconds: number;
}

/** The active camera, as gameplay may know it. */
export const Viewpoint = resource<ActiveView>(
  'viewpoint',
  () => ({ camera: undefined, heading: 0, switchedAt: 0, blendSeconds: 0 }),
  { transient: true },
);

/** A shot that takes over the picture from the active camera, as that of a dialogue does. */
export interface Shot {
  /** While true, the camera beneath does not answer the controls. */
  active: boolean;
  /** How much of the view is this shot's, from 0 to 1. */
  share: number;
  readonly position: number[];
  readonly target: number[];
  /** What an orthographic view is to see from bottom to top. */
  height: number;
}

export const Framing = resource<Shot>(
  'framing',
  () => ({ active: false, share: 0, position: [0, 0, 0], target: [0, 0, 0], height: 0 }),
  { transient: true },
);
