// The loops of the libraries that give a system a list of entities.

export function increment(values, entities) {
  for (let i = 0, count = entities.length; i < count; i++) values[entities[i]] += 1;
}

export function swap(left, right, entities) {
  for (let i = 0, count = entities.length; i < count; i++) {
    const entity = entities[i];
    const value = left[entity];
    left[entity] = right[entity];
    right[entity] = value;
  }
}
