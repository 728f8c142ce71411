import { resource } from '../ecs/index.ts';
import type { Game } from '../runtime/game.ts';
import type { Page } from './markup/page.ts';
import { References } from './markup/references.ts';
import type { Reporter } from './markup/reporter.ts';
import { Instances } from './prefabs/instances.ts';
import { PrefabLibrary } from './prefabs/library.ts';
import type { RuleContext } from './rules/rule-context.ts';
import { Saves } from './saves/saves.ts';
import { SceneDirector } from './scenes/scene-director.ts';
import { Switcher, type SwitcherHost } from './scenes/switcher.ts';

/** The scenes, prefabs and saves of one game, joined to each other and to its page. */
export class GameServices implements RuleContext {
  readonly page: Page;
  readonly game: Game;
  readonly reporter: Reporter;
  readonly references: References;
  readonly director: SceneDirector;
  readonly switcher: Switcher;
  readonly prefabs: PrefabLibrary;
  readonly instances: Instances;
  readonly saves: Saves;

  constructor(page: Page, game: Game, reporter: Reporter, host: Omit<SwitcherHost, 'onSwitched'>) {
    this.page = page;
    this.game = game;
    this.reporter = reporter;
    this.references = new References(page);
    this.director = new SceneDirector(this, {
      // Only now is a prefab that an instance names known to be missing.
      onFileBuilt: () => (this.prefabs.isStale = true),
      onLoaded: (scene) => this.saves.recordBaseline(scene),
    });
    this.switcher = new Switcher(this.director, {
      ...host,
      onSwitched: () => this.saves.autosave(),
    });
    this.prefabs = new PrefabLibrary(this.director);
    this.instances = new Instances(this, this.prefabs);
    this.saves = new Saves(this.director, this.switcher);
    game.scope.resources.insert(Services, this);
  }
}

/** In a game's own ECS world. */
export const Services = resource<GameServices>('services', undefined, { transient: true });
