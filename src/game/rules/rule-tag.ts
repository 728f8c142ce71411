import type { DataElement, DataHandler } from '../../runtime/feature.ts';
import { messageOf } from '../../schema/text.ts';
import type { RuleContext } from './rule-context.ts';
import type { RuleEngine } from './rule-engine.ts';
import type { RuleSettings } from './rule-fields.ts';

/** Downloads the code that runs rules, and keeps their tags until it is there. */
export function ruleHandler(context: RuleContext): DataHandler<RuleSettings> {
  const early = new Set<DataElement<RuleSettings>>();
  let engine: RuleEngine | undefined;
  let hasEnded = false;
  const loaded = import('./rule-engine.ts').then(
    ({ RuleEngine }) => {
      if (hasEnded) return;
      engine = new RuleEngine(context);
      for (const tag of early) engine.update(tag);
      early.clear();
    },
    (error: unknown) => {
      const message = `Could not load the engine's code for rules: ${messageOf(error)}`;
      context.reporter.report('error', { code: 'feature-failed', message });
    },
  );
  context.game.loading.track(loaded);
  return {
    update: (tag) => (engine ? engine.update(tag) : void early.add(tag)),
    remove: (tag) => (engine ? engine.remove(tag) : void early.delete(tag)),
    afterFlush: () => engine?.afterFlush(),
    afterTick: () => engine?.afterTick(),
    dispose() {
      hasEnded = true;
      engine?.dispose();
    },
  };
}
