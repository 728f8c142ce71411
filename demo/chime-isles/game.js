// The menus.
import './quest.js';

const world = document.querySelector('game-world');
const pause = document.querySelector('#pause');
const isInLevel = () => !['menu', 'ending'].includes(world.scene);

const actions = {
  start: () => world.goto('spring'),
  continue: () => world.restore(),
  resume: () => (pause.disabled = true),
  menu() {
    world.save();
    return world.goto('menu');
  },
};

function onSceneChange() {
  pause.disabled = true;
  world.querySelector('[data-action="continue"]').hidden = !world.hasSave;
}

world.addEventListener('click', ({ target }) => {
  const action = actions[target.dataset.action];
  if (!action) return;
  // A button that was pressed by key keeps the focus otherwise.
  world.focus();
  action();
});

world.addEventListener('input', ({ target }) => (world[target.name] = target.valueAsNumber));

// Escape takes the focus from a world, and so does a switch to another window.
world.addEventListener('focusout', ({ target }) => {
  if (target === world && isInLevel()) pause.disabled = false;
});

world.addEventListener('game-scenechange', onSceneChange);
await customElements.whenDefined('game-world');
await world.ready;
onSceneChange();
