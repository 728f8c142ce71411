import * as field from '../../schema/types/index.ts';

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
