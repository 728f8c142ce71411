import { component, hashMap } from '../../ecs/index.ts';
import type { Progress } from './components.ts';
import type { Narrator } from './narrator.ts';

export const DialogProgress = component('dialog-progress', hashMap<Progress>());

export function newProgress(): Progress {
  const line = { text: '', tags: [], age: 0 };
  return { version: 1, edition: '', ink: '', knot: '', playing: false, ...line, speakers: [] };
}

const isTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function isProgress(saved: Progress | null): boolean {
  if (saved?.version !== 1 || !Number.isFinite(saved.age)) return false;
  const { edition, ink, knot, text, tags, speakers } = saved;
  return isTexts([edition, ink, knot, text]) && isTexts(tags) && isTexts(speakers);
}

/**
 * Brings a story that has not been played to where a save left it. Gives false if the story has
 * been edited since, so that only its memory is back. Throws if the save cannot be read.
 */
export function resume(narrator: Narrator, saved: Progress): boolean {
  if (!isProgress(saved)) throw new Error('it is damaged, or from a newer release.');
  const isSame = saved.edition === narrator.file.edition;
  if (isSame) narrator.load(saved.ink);
  else narrator.recall(saved.ink, saved.playing ? saved.knot : '.');
  narrator.knot = saved.knot;
  return isSame;
}
