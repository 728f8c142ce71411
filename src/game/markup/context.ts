import type { Game } from '../../runtime/game.ts';
import type { Page } from './page.ts';
import type { References } from './references.ts';
import type { Reporter } from './reporter.ts';

/** What scenes, prefabs, saves and rules all work with. */
export interface MarkupContext {
  readonly page: Page;
  readonly game: Game;
  readonly reporter: Reporter;
  readonly references: References;
}
