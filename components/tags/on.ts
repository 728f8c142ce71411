import { messageOf } from '../../src/schema/text.ts';
import type { PlainLink } from '../markup/plain-link.ts';
import { ruleFields } from '../rules/rule-fields.ts';
import type { PlainTag, TagHandler } from './plain-tag.ts';

export const onTag: PlainTag<typeof ruleFields> = {
  name: 'game-on',
  help: 'A rule: when something happens to its parent, it does a deed.',
  fields: ruleFields,
  /** The code that runs rules is downloaded with the first of them. */
  handle(world) {
    const early = new Set<PlainLink<typeof ruleFields>>();
    let rulebook: TagHandler<typeof ruleFields> | undefined;
    let hasEnded = false;
    const loaded = import('../rules/rulebook.ts').then(
      ({ Rulebook }) => {
        if (hasEnded) return;
        rulebook = new Rulebook(world);
        for (const link of early) rulebook.update(link);
        early.clear();
      },
      (error: unknown) => {
        const message = `Could not load the engine's code for rules: ${messageOf(error)}`;
        world.reporter.report('error', { code: 'feature-failed', message });
      },
    );
    world.game.loading.track(loaded);
    return {
      update: (link) => (rulebook ? rulebook.update(link) : void early.add(link)),
      remove: (link) => (rulebook ? rulebook.remove(link) : void early.delete(link)),
      afterTick: () => rulebook?.afterTick?.(),
      dispose() {
        hasEnded = true;
        rulebook?.dispose?.();
      },
    };
  },
};
