import { prefabTag } from '../prefabs/prefab-tag.ts';
import { actionTag } from '../../src/features/input/action-tag.ts';
import { assetTag } from './asset.ts';
import { hudTag } from './hud.ts';
import { itemTag } from './item.ts';
import { onTag } from './on.ts';
import type { PlainLink } from '../markup/plain-link.ts';
import type { PlainTag, WorldParts } from './plain-tag.ts';
import { varTag } from './var.ts';

export const plainTags = new Map<string, PlainTag>(
  [
    {
      ...actionTag,
      name: 'game-action',
      help: actionTag.help ?? '',
      handle: ({ game, reporter }: WorldParts) => {
        const h = actionTag.handle(game.scope);
        const m = new WeakMap<object, never>();
        const of = (l: PlainLink) => {
          if (!m.has(l))
            m.set(l, {
              element: l.element,
              read: () => l.read(reporter),
              warn: (p: never) => reporter.report('warning', p, l.element),
            } as never);
          return m.get(l) as never;
        };
        return {
          update: (l: PlainLink) => h.update(of(l)),
          remove: (l: PlainLink) => h.remove(of(l)),
        };
      },
    },
    assetTag,
    hudTag,
    itemTag,
    onTag,
    prefabTag,
    varTag,
  ].map((tag) => [tag.name, tag]),
);
