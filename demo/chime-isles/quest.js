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
  run({ hovers, time, transforms }) {
    const { position, rotation } = transforms.columns;
    for (const [entity, { speed }] of join(hovers)) {
      const index = entityIndex(entity);
      const angle = time.elapsed * speed;
      position[index * 3 + 1] += Math.cos(angle * 2) * speed * time.delta * 0.2;
      rotation.set([0, Math.sin(angle / 2), 0, Math.cos(angle / 2)], index * 4);
      transforms.markModified(index);
    }
  },
});

function isNear(player, thing, reach) {
  const [from, to] = [player.position, thing.position];
  return Math.hypot(...from.map((value, axis) => value - to[axis])) < reach;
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
      player: tag.querySelector('game-player'),
      gate: tag.querySelector('#gate'),
      output: tag.querySelector('output'),
      // Live: it shrinks as chimes are removed.
      chimes: tag.getElementsByClassName('chime'),
    });
    showProgress(level);
  },
  update({ game, settings }, level) {
    const { player, gate, chimes } = level;
    if (!player || level.isOver) return;
    if (player.position[1] < LOWEST) {
      player.position = player.getAttribute('position');
      player.rotation = [0, 0, 0];
      player.play();
    }
    const found = [...chimes].find((chime) => isNear(player, chime, 1.2));
    if (found) {
      found.play();
      found.remove();
      if (chimes.length === 0) gate.play();
      showProgress(level);
    }
    if (chimes.length === 0 && isNear(player, gate, 1.4)) {
      level.isOver = true;
      game.goto(settings.next).catch(() => (level.isOver = false));
    }
  },
});
