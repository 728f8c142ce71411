// All of the inspector that a page has before it asks for one.
import { messageOf } from '../../src/schema/text.ts';
import type { StartedWorld } from '../markup/started-world.ts';

/** Opens and closes the inspector of one world. */
export class InspectorLoader {
  readonly #world: StartedWorld;
  #open: AbortController | undefined;

  constructor(world: StartedWorld) {
    this.#world = world;
  }

  show(isWanted: boolean): void {
    if (!isWanted) this.#open = void this.#open?.abort();
    if (!isWanted || this.#open) return;
    const world = this.#world;
    const { signal } = (this.#open = new AbortController());
    const opened = import('./inspector.ts')
      .then(({ Inspector }) => signal.aborted || new Inspector(world, signal))
      .catch((error: unknown) => {
        const message = `Could not open the inspector: ${messageOf(error)}`;
        world.reporter.report('error', { code: 'feature-failed', message });
      });
    world.game.background.track(opened);
  }
}
