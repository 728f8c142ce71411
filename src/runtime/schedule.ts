import { Dispatcher, World } from '../ecs/index.ts';
import { definedSystems, type GameSystem, type Phase, PHASES } from './define-system.ts';
import { messageOf } from '../schema/text.ts';
import type { SceneDiagnostics } from './diagnostics.ts';
import type { Loading } from './loading.ts';
import type { Profile } from './profile.ts';
import { type DefinedFeature, loadFeature } from './registry.ts';
import { UsedFeatures } from './used-features.ts';

/** What a schedule needs of its game. */
interface ScheduleOwner {
  readonly loading: Loading;
  readonly profile: Profile | undefined;
}

class PhaseDispatcher extends Dispatcher {
  #disposed = false;

  /** A loop of its own, so that the ordinary one never looks at a clock. */
  dispatchTimed(phase: Phase, profile: Profile): void {
    const order = this.order();
    for (let i = 0; i < order.length && !this.#disposed; i++) {
      const start = performance.now();
      this.run(order[i]);
      profile.add(phase, order[i].system.name, performance.now() - start);
    }
  }

  override dispose(): void {
    this.#disposed = true;
    super.dispose();
  }
}

/** Why these systems have no order to run in, if they have none. */
function orderingFault(systems: readonly GameSystem[]): string | undefined {
  const trial = new Dispatcher(new World());
  for (const { name, after, before } of systems) trial.add({ name, after, before, run() {} });
  try {
    trial.dispatch();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** The systems of one scene, phase by phase. Each joins when the scene comes to need it. */
export class Schedule {
  readonly #owner: ScheduleOwner;
  readonly #diagnostics: SceneDiagnostics;
  readonly #dispatchers = new Map<Phase, PhaseDispatcher>();
  readonly #features: UsedFeatures;
  readonly #installed: GameSystem[] = [];
  readonly #waiting: GameSystem[] = [];
  #unordered: GameSystem[] = [];
  #systemsSeen = 0;
  #versionSeen = -1;

  constructor(world: World, owner: ScheduleOwner, diagnostics: SceneDiagnostics) {
    this.#features = new UsedFeatures(world, (feature) => this.#load(feature));
    this.#owner = owner;
    this.#diagnostics = diagnostics;
    const onError = (error: unknown, name: string): void =>
      this.#reportFailure(`The system "${name}" failed: ${messageOf(error)}`);
    for (const phase of PHASES)
      this.#dispatchers.set(phase, new PhaseDispatcher(world, { onError }));
  }

  run(phase: Phase): void {
    const { profile } = this.#owner;
    if (profile) this.#dispatchers.get(phase)?.dispatchTimed(phase, profile);
    else this.#dispatchers.get(phase)?.dispatch();
  }

  /** Starts the downloads, and installs the systems, that the scene now needs. */
  update(): void {
    // Looking through all that waits is about 4% of a light frame, as in the `terrain` benchmark.
    const { version } = this.#features;
    if (version === this.#versionSeen && this.#systemsSeen === definedSystems.length) return;
    this.#versionSeen = version;
    this.#features.update();
    while (this.#systemsSeen < definedSystems.length) {
      this.#waiting.push(definedSystems[this.#systemsSeen++]);
    }
    let due: GameSystem[] | undefined;
    for (let i = 0; i < this.#waiting.length; i++) {
      const { when } = this.#waiting[i];
      if (!when || this.#features.hasAny(when)) (due ??= []).push(...this.#waiting.splice(i--, 1));
    }
    if (due) this.#install(due);
  }

  dispose(): void {
    for (const dispatcher of [...this.#dispatchers.values()].reverse()) dispatcher.dispose();
  }

  #load(feature: DefinedFeature): void {
    if (!feature.load) return;
    const loaded = loadFeature(feature).catch((error: unknown) => {
      const message = `Could not load the ${feature.name} code: ${messageOf(error)}`;
      this.#diagnostics.error({ code: 'feature-failed', message });
    });
    this.#owner.loading.track(loaded);
  }

  /** Leaves out a system whose `after` or `before` cannot be met, as it would stop its phase. */
  #install(due: readonly GameSystem[]): void {
    const candidates = [...this.#unordered, ...due];
    this.#unordered = [];
    for (const [phase, dispatcher] of this.#dispatchers) {
      const inPhase = (system: GameSystem): boolean => system.phase === phase;
      const batch = candidates.filter(inPhase);
      if (batch.length === 0) continue;
      const allFit = !orderingFault([...this.#installed.filter(inPhase), ...batch]);
      for (const system of batch) {
        const fault = !allFit && orderingFault([...this.#installed.filter(inPhase), system]);
        if (fault) {
          this.#unordered.push(system);
          this.#reportFailure(`The system "${system.name}" cannot run in "${phase}". ${fault}`);
        } else {
          this.#installed.push(system);
          dispatcher.add(system);
        }
      }
    }
  }

  #reportFailure(message: string): void {
    this.#diagnostics.error({ code: 'system-failed', message });
  }
}
