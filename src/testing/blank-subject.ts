import { Dispatcher, system, World } from '../ecs/index.ts';
import { messageOf } from '../schema/text.ts';
import { TICKS_PER_SECOND, Time } from '../runtime/time.ts';
import type { Subject, TestSetup } from './setup.ts';
import type { TestBed } from './test-bed.ts';

/** An ECS world with the test's systems and no others. `undo` gathers what ends it. */
export function blankSubject(setup: TestSetup, bed: TestBed, undo: (() => void)[]): Subject {
  const ecs = new World();
  for (const [type, value] of setup.resources ?? []) ecs.resources.insert(type, value);
  const onError = (error: unknown, name: string): void => {
    const message = `The system "${name}" failed: ${messageOf(error)}`;
    bed.report({ severity: 'error', code: 'system-failed', message });
  };
  const dispatcher = new Dispatcher(ecs, { onError, development: true });
  undo.push(() => dispatcher.dispose());
  for (const options of setup.systems ?? []) dispatcher.add(system(options));
  return {
    world: undefined,
    ecs,
    async step(ticks) {
      const time = ecs.resources.get(Time);
      for (let i = 0; i < ticks; i++) {
        time.delta = 1 / TICKS_PER_SECOND;
        time.elapsed = ++time.tick / TICKS_PER_SECOND;
        dispatcher.dispatch();
        ecs.maintain();
      }
    },
  };
}
