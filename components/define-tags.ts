import '../src/features/catalog.ts';
import { entityClass } from './game-entity.ts';
import { GameSceneTag } from './game-scene.ts';
import { entityTags } from './markup/entity-tags.ts';

customElements.define('game-scene', GameSceneTag);
for (const [tag, component] of entityTags) customElements.define(tag, entityClass(component));
