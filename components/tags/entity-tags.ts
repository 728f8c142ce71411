import { Sound } from '../../src/features/audio/components.ts';
import { Camera } from '../../src/features/camera/components.ts';
import { Joint } from '../../src/features/joint/components.ts';
import { Dialog } from '../../src/features/dialog/components.ts';
import { Light } from '../../src/features/light/components.ts';
import { Mesh } from '../../src/features/mesh/components.ts';
import { Model } from '../../src/features/model/components.ts';
import { Particles } from '../../src/features/particles/components.ts';
import { Player } from '../../src/features/player/components.ts';
import { Terrain } from '../../src/features/terrain/components.ts';
import { Text } from '../../src/features/text/components.ts';
import { Transform } from '../../src/features/transform/components.ts';
import { Trigger } from '../../src/features/trigger/components.ts';
import { type Component, components } from '../../src/runtime/define-component.ts';
import { AttributeTable } from '../markup/attribute-table.ts';

const tableWith = (...own: Component[]): AttributeTable<Component> =>
  new AttributeTable<Component>([Transform, ...own], components, ['hidden', 'prefab']);

/** The attributes of each entity tag. A tag takes one component's fields as its own. */
export const entityTables = new Map([
  ['game-entity', tableWith()],
  ['game-mesh', tableWith(Mesh)],
  ['game-model', tableWith(Model)],
  ['game-terrain', tableWith(Terrain)],
  ['game-particles', tableWith(Particles)],
  ['game-text', tableWith(Text)],
  ['game-camera', tableWith(Camera)],
  ['game-light', tableWith(Light)],
  ['game-dialog', tableWith(Dialog)],
  ['game-player', tableWith(Player)],
  ['game-trigger', tableWith(Trigger)],
  ['game-joint', tableWith(Joint)],
  ['game-sound', tableWith(Sound)],
]);
