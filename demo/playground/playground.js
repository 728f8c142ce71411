// The text becomes a scene file in memory, so nothing that is typed or pasted can run as script.
const editor = document.querySelector('textarea');
const world = document.querySelector('game-world');
const scene = document.querySelector('game-scene');
const warnings = document.querySelector('ul');
const TYPING_PAUSE = 300;
let file;
let timer;

async function showText() {
  await world.ready;
  warnings.replaceChildren();
  const previous = file;
  file = world.assets.fromBytes('edited.html', new TextEncoder().encode(editor.value));
  scene.src = file.url;
  await world.settled();
  previous?.release();
}

editor.addEventListener('input', () => {
  clearTimeout(timer);
  timer = setTimeout(showText, TYPING_PAUSE);
});

for (const type of ['game-warning', 'game-error']) {
  world.addEventListener(type, (event) => {
    event.preventDefault();
    warnings.appendChild(document.createElement('li')).textContent = event.detail.message;
  });
}

const start = await (await fetch('start.html')).text();
editor.value = start.slice(start.indexOf('<game-scene'));
