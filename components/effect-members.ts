import { Particles } from '../src/features/particles/components.ts';
import { WaitingBursts } from '../src/features/particles/intents.ts';
import { Text, type TextMeasure, TextRuler } from '../src/features/text/components.ts';
import type { EntityLink } from './markup/entity-link.ts';

/** What any entity tag that has particles can do with them. */
export interface ParticleMembers {
  /** Throws out `count` particles at once, or as many as its own `count` says. */
  burst(count?: number): void;
}

export interface TextMembers {
  /** The text as it is laid out now, or null until its scene runs and has loaded the code for text. */
  measure(): TextMeasure | null;
}

export function defineParticleMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  const members: ParticleMembers & ThisType<E> = {
    burst(count) {
      if (count !== undefined && !(typeof count === 'number' && count >= 0)) {
        throw new TypeError(`A burst needs a count from 0 up, and not ${String(count)}.`);
      }
      const { liveScene, entity } = linkOf(this);
      if (!liveScene?.world.storage(Particles).contains(entity)) return;
      liveScene.world.resources.get(WaitingBursts).push({ entity, count });
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}

export function defineTextMembers<E>(prototype: E, linkOf: (element: E) => EntityLink): void {
  const members: TextMembers & ThisType<E> = {
    measure() {
      const { liveScene, entity } = linkOf(this);
      const settings = liveScene?.world.storage(Text).get(entity);
      return (settings && liveScene?.world.resources.find(TextRuler)?.measure(settings)) ?? null;
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
}
