import { declareComponent, field } from '../../core.ts';

/** Makes an entity follow a node or bone of its parent's model. */
export const Attach = declareComponent({
  name: 'attach',
  help: 'Hangs an entity from a node of its parent model. A player or dynamic body only starts there.',
  fields: { node: field.text({ help: 'The name of a node or bone.' }) },
});
