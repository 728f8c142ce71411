import type { EntityWith, OwnProperties, PrefixedProperties } from '../../core.ts';
import type { Particles } from './components.ts';

/** What any entity tag that has particles can do with them. */
interface ParticleMembers {
  /** Throws out `count` particles at once, or as many as its own `count` says. */
  burst(count?: number): void;
}

/** `<game-particles>`. */
export interface GameParticles extends EntityWith<OwnProperties<typeof Particles>> {}

declare global {
  namespace GameElements {
    interface EntityElement
      extends PrefixedProperties<typeof Particles, 'particles', 'rate'>, ParticleMembers {}

    interface Tags {
      'game-particles': GameParticles;
    }
  }
}
