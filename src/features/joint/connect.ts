import {
  type ImpulseJoint,
  JointAxis,
  JointData,
  type RigidBody,
  type World,
} from '@dimforge/rapier3d-compat';
import type { StoredOf } from '../../core.ts';
import type { Joint } from './components.ts';
import type { Rest } from './rest.ts';

export type Settings = StoredOf<typeof Joint.fields>;

const ORIGIN = { x: 0, y: 0, z: 0 };
const X = { x: 1, y: 0, z: 0 };
const UNTURNED = { ...ORIGIN, w: 1 };
/** In 1/s. A motor makes up for lost speed well within a tick. */
const MOTOR_GRIP = 1000;
/** The axes that limits hold. A motor drives the first. */
const FREE_AXES: Partial<Record<Settings['type'], number[]>> = {
  hinge: [JointAxis.AngX],
  slider: [JointAxis.LinX],
  ball: [JointAxis.AngX, JointAxis.AngY, JointAxis.AngZ],
};

export const hasTwoEnds = ({ type }: Settings): boolean => type === 'spring' || type === 'rope';

function describe({ type, stiffness, damping }: Settings, length: number): JointData {
  if (type === 'ball') return JointData.spherical(ORIGIN, ORIGIN);
  if (type === 'hinge') return JointData.revolute(ORIGIN, ORIGIN, X);
  if (type === 'slider') return JointData.prismatic(ORIGIN, ORIGIN, X);
  if (type === 'spring') return JointData.spring(length, stiffness, damping, ORIGIN, ORIGIN);
  if (type === 'rope') return JointData.rope(Math.max(length, 0.001), ORIGIN, ORIGIN);
  return JointData.fixed(ORIGIN, UNTURNED, ORIGIN, UNTURNED);
}

function split(frame: readonly number[]): Parameters<ImpulseJoint['setLocalFrame1']> {
  const [x, y, z, i, j, k, w] = frame;
  return [
    { x, y, z },
    { x: i, y: j, z: k, w },
  ];
}

/** Makes Rapier's joint. Angles and places are those of `own`, as `other` sees it. */
export function connect(
  world: World,
  [own, other]: readonly RigidBody[],
  settings: Settings,
  rest: Rest,
): ImpulseJoint {
  const data = describe(settings, settings.length ?? rest.length);
  const joint = world.createImpulseJoint(data, other, own, true);
  joint.setLocalFrame1(...split(rest.other));
  joint.setLocalFrame2(...split(rest.own));
  joint.setContactsEnabled(settings.collide || hasTwoEnds(settings));

  const { type, min, max, motorSpeed, motorTarget, motorForce, stiffness, damping } = settings;
  const axes = FREE_AXES[type];
  if (!axes) return joint;
  // Only the raw set can limit a ball joint.
  const { raw } = world.impulseJoints;
  const [unit, furthest] = type === 'slider' ? [1, 1e9] : [Math.PI / 180, 180];
  const within = (value: number): number => Math.max(-furthest, Math.min(furthest, value)) * unit;
  for (const axis of (min ?? max) === null ? [] : axes) {
    raw.jointSetLimits(joint.handle, axis, within(min ?? -furthest), within(max ?? furthest));
  }
  if (motorTarget !== null) {
    raw.jointConfigureMotorPosition(joint.handle, axes[0], within(motorTarget), stiffness, damping);
  } else if (motorSpeed !== null) {
    raw.jointConfigureMotorVelocity(joint.handle, axes[0], motorSpeed * unit, MOTOR_GRIP);
  }
  if (motorForce !== null) raw.jointSetMotorMaxForce(joint.handle, axes[0], motorForce);
  return joint;
}
