const scene = document.querySelector('game-scene');

document.querySelector('form').addEventListener('change', ({ target }) => {
  scene.toggleAttribute(target.name, target.checked);
});
