// Every `game-…` event, with its meaning and the type of its detail.
import { featureEvents } from '../../src/runtime/registry.ts';
import './declared-tags.js';
import { typedFeatureEvents } from './typed-elements.js';

export { worldEvents } from './typed-elements.js';

/** Those that features raise on an entity's tag, and that rules can react to. */
export const entityEvents = [...featureEvents].map(([name, { help }]) => {
  const typed = typedFeatureEvents.find((each) => each.name === name);
  if (!typed) throw new Error(`The event "${name}" is missing from GameElements.Events.`);
  if (!help) throw new Error(`The event "${name}" needs a help text.`);
  return { ...typed, help };
});
