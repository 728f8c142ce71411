import { defineComponent, entityIndex, field, WorldTransform } from '../../dist/engine.js';

function fire({ entity, fields, game, scene }) {
  // Twelve numbers for each entity: its x, y and z axes, then its position. Forward is -z.
  const { matrix } = scene.ecs.storage(WorldTransform).columns;
  const at = entityIndex(entity) * 12;
  const forward = [0, 1, 2].map((i) => -matrix[at + 6 + i]);
  game.element.spawn(fields.ammo, {
    position: forward.map((part, i) => matrix[at + 9 + i] + part * 0.15),
    bodyVelocity: forward.map((part) => part * fields.speed),
  });
}

defineComponent({
  name: 'weapon',
  help: 'Fires a prefab the way that its entity faces, on the action `fire`.',
  fields: {
    ammo: field.text({ help: 'The name of the prefab.' }),
    speed: field.number({ default: 24, min: 0, unit: 'm/s' }),
    reload: field.number({ default: 0.3, min: 0, unit: 's' }),
  },

  start({ game }) {
    game.vars.armed = true;
    return { wait: 0, wasLocked: false, isStrayClick: false };
  },

  fixedUpdate(script, state) {
    const { fields, input, time } = script;
    // The click that starts the game and locks the pointer is no shot, and nor is a drag.
    if (input.wasPressed('Mouse0')) state.isStrayClick = !state.wasLocked;
    const isStray = input.isDown('Mouse0') && state.isStrayClick;
    state.wasLocked = input.pointer.locked;
    state.wait -= time.delta;
    if (!input.action('fire').down || isStray || state.wait > 0) return;
    state.wait = fields.reload;
    fire(script);
  },

  stop({ game }) {
    game.vars.armed = false;
  },
});
