import { defineFeature, type Entity } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Text, type TextMeasure, TextRuler } from './components.ts';

export type * from './elements.ts';
export { Text };

function measure(ecs: World, entity: Entity): TextMeasure | null {
  const settings = ecs.storage(Text).get(entity);
  return (settings && ecs.resources.find(TextRuler)?.measure(settings)) ?? null;
}

defineFeature({
  name: 'text',
  icon: 'M3 5V3h10v2M8 3v10M6 13h4',
  components: [Text],
  tags: { 'game-text': { component: Text, members: { measure } } },
  load: () => import('./systems.ts'),
});
