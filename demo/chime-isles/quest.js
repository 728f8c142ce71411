// The rules of a level: gather its chimes, then walk through its gate.
import {
  defineComponent,
  defineSceneExtension,
  defineSystem,
  entityIndex,
  field,
  join,
  Time,
  Transform,
} from '../../dist/engine.js';

const LOWEST = -14;

const Hover = defineComponent({
  name: 'hover',
  fields: { speed: field.number({ default: 1.5, unit: 'rad/s', help: 'How fast it turns.' }) },
});

defineSystem({
  name: 'hover',
  read: { hovers: Hover, time: Time },
  write: { transforms: Transform },
  setup: ({ hovers, transforms }) => join(hovers, transforms),
  run({ hovers, time, transforms }, hovering) {
    const { position, rotation } = transforms.columns;
    const { count, indices } = hovering.read();
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const { speed } = hovers.getByIndex(index);
      const angle = time.elapsed * speed;
      position[index * 3 + 1] += Math.cos(angle * 2) * speed * time.delta * 0.2;
      rotation[index * 4 + 1] = Math.sin(angle / 2);
      rotation[index * 4 + 3] = Math.cos(angle / 2);
      transforms.markModified(index);
    }
  },
});

/** Where a tag's x, y and z are in the column of positions. `tag.position` would make an array. */
const placeOf = (tag) => entityIndex(tag.entity) * 3;

function isNear({ player, transforms }, thing, reach) {
  const { position } = transforms.columns;
  const from = placeOf(player);
  const to = placeOf(thing);
  let squared = 0;
  for (let i = 0; i < 3; i++) squared += (position[from + i] - position[to + i]) ** 2;
  return squared < reach ** 2;
}

function gather(level, chime) {
  chime.play();
  chime.remove();
  if (level.chimes.length === 0) level.gate.play();
  showProgress(level);
}

function leave(level, game, next) {
  level.isOver = true;
  game.goto(next).catch(() => (level.isOver = false));
}

function showProgress(level) {
  const left = level.chimes.length;
  level.output.value = left ? `${'◆'.repeat(left)} ${left} to find` : 'The gate is open';
  level.gate.querySelector('.veil').hidden = left > 0;
}

defineSceneExtension({
  name: 'quest',
  fields: { next: field.text({ help: 'The scene that the gate leads to.' }) },
  init: () => ({}),
  start({ game, scene, settings }, level) {
    if (!settings.next) return;
    const tag = game.element.querySelector(`game-scene[name="${scene.name}"]`);
    Object.assign(level, {
      transforms: scene.ecs.storage(Transform),
      player: tag.querySelector('game-player'),
      gate: tag.querySelector('#gate'),
      output: tag.querySelector('output'),
      // Live: it shrinks as chimes are removed.
      chimes: tag.getElementsByClassName('chime'),
    });
    showProgress(level);
  },
  update({ game, settings }, level) {
    const { player, gate, chimes, transforms } = level;
    if (!player || level.isOver) return;
    if (transforms.columns.position[placeOf(player) + 1] < LOWEST) {
      player.position = player.getAttribute('position');
      player.rotation = [0, 0, 0];
      player.play();
    }
    for (let i = 0; i < chimes.length; i++) {
      if (isNear(level, chimes[i], 1.2)) gather(level, chimes[i]);
    }
    if (chimes.length === 0 && isNear(level, gate, 1.4)) leave(level, game, settings.next);
  },
});
