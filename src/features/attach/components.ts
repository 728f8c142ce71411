import { declareComponent, field } from '../../core.ts';
import { component, hashMap } from '../../ecs/index.ts';

export const Attach = declareComponent({
  name: 'attach',
  help: 'Hangs an entity from a node of its parent model. A player or dynamic body only starts there.',
  fields: { node: field.text({ help: 'The name of a node or bone.' }) },
});

/** How a player or dynamic body stood relative to the node that it was first put at. */
export const StartOffset = component(
  'start-offset',
  hashMap<{ readonly position: number[]; readonly rotation: number[] }>(),
);
