import * as field from '../../src/schema/types/index.ts';
import type { PlainTag } from '../tags/plain-tag.ts';

export const prefabFields = {
  name: field.text({ help: 'What `prefab` attributes and `spawn()` call it.' }),
  src: field.asset({ type: 'scene', help: 'A file that holds its tags, in place of children.' }),
};

/** On every entity tag. */
export const instanceFields = {
  prefab: field.text({
    help: 'The name of the prefab that it inherits attributes and children from.',
  }),
};

export const prefabTag: PlainTag<typeof prefabFields> = {
  name: 'game-prefab',
  help: 'A named subtree that markup and scripts make copies of. Its own tags do not run.',
  fields: prefabFields,
  handle: ({ prefabs }) => prefabs,
};
