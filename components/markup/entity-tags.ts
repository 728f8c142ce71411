import { Camera } from '../../src/features/camera/components.ts';
import { Light } from '../../src/features/light/components.ts';
import { Mesh } from '../../src/features/mesh/components.ts';
import { Model } from '../../src/features/model/components.ts';
import { Player } from '../../src/features/player/components.ts';
import type { Component } from '../../src/runtime/define-component.ts';

/** Each entity tag, with the component whose fields it takes as its own. */
export const entityTags = new Map<string, Component | undefined>([
  ['game-entity', undefined],
  ['game-mesh', Mesh],
  ['game-model', Model],
  ['game-camera', Camera],
  ['game-light', Light],
  ['game-player', Player],
]);
