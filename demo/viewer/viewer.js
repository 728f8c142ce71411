import { chosenFiles, droppedFiles, link, modelsAmong } from './local-files.js';

const $ = (selector) => document.querySelector(selector);
const [world, model, timeSlider] = [$('game-world'), $('game-model'), $('#time')];
const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
/** The addresses of the local files that are showing. */
let linked;
let openings = 0;

/** Fills a section with buttons, of which one is pressed. Each choice is `[label, choose]`. */
function offer(section, choices, pressed = 0) {
  const buttons = choices.map(([label, choose], index) => {
    const button = Object.assign(document.createElement('button'), { textContent: label });
    button.ariaPressed = index === pressed;
    button.addEventListener('click', () => {
      for (const other of buttons) other.ariaPressed = other === button;
      choose();
    });
    return button;
  });
  section.querySelector('.choices').replaceChildren(...buttons);
  section.hidden = choices.length < 2;
}

function setPaused(paused) {
  model.animationPaused = paused;
  $('#pause').textContent = paused ? 'Play' : 'Pause';
}

function play(clip) {
  Object.assign(model, { animation: clip, animationSpeed: $('#speed').value });
  timeSlider.max = model.animationDuration;
  setPaused(false);
}

async function describe() {
  const opening = openings;
  await world.ready;
  await world.settled();
  if (opening !== openings) return;
  const { nodes, clips, variants } = model;
  const wear = (name) => [name || 'Default', () => (model.variant = name)];
  offer($('#variants'), ['', ...variants].map(wear));
  offer(
    $('#clips'),
    [null, ...clips].map((name) => [name ?? 'Rest pose', () => play(name)]),
    1,
  );
  timeSlider.max = model.animationDuration;
  const facts = [counted(nodes.length, 'named node'), counted(clips.length, 'clip')];
  const failed = $('#problems li') && nodes.length + clips.length === 0;
  $('#facts').textContent = failed ? 'It did not open cleanly.' : facts.join(' · ');
}

async function show(entry, files) {
  const opening = ++openings;
  await world.ready;
  const next = await link(entry, files, world.assets);
  if (opening !== openings) return next.release();
  linked?.release();
  linked = next;
  Object.assign(model, { src: linked.src, variant: '' });
  // Before it loads, so that the view is framed around the first clip's pose.
  play('');
  model.animationTime = 0;
  $('#problems').replaceChildren();
  $('#name').textContent = entry.file.name;
  $('#facts').textContent = 'Loading…';
  $('#clips').hidden = $('#variants').hidden = true;
  await describe();
}

function open(files) {
  const models = modelsAmong(files);
  if (models.length === 0) return;
  offer(
    $('#models'),
    models.map((entry) => [entry.path, () => show(entry, files)]),
  );
  show(models[0], files);
}

function complain(text) {
  $('#problems').append(Object.assign(document.createElement('li'), { textContent: text }));
}

function report({ detail: { message, url } }) {
  const address = url?.split('#')[0];
  const name = linked?.names.get(address);
  if (!name) complain(message);
  else if (!linked.missing.has(address)) complain(message.replace(address, () => `“${name}”`));
  else
    complain(`The model needs “${name}”. Open that file together with it, or open their folder.`);
}

function followTime() {
  if (!model.animationPaused) timeSlider.valueAsNumber = model.animationTime;
  requestAnimationFrame(followTime);
}

// A file may be moved or locked before it is read.
addEventListener('unhandledrejection', ({ reason }) => complain(reason.message));
for (const type of ['game-error', 'game-warning']) world.addEventListener(type, report);
for (const input of [$('#files'), $('#folder')]) {
  input.addEventListener('change', () => {
    open(chosenFiles(input.files));
    // So that the same file, exported again, can be chosen again.
    input.value = '';
  });
}
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') droppedFiles(event.dataTransfer).then(open);
  });
}
$('#pause').addEventListener('click', () => setPaused(!model.animationPaused));
$('#speed').addEventListener('change', ({ target }) => (model.animationSpeed = target.value));
timeSlider.addEventListener('input', ({ target }) => {
  setPaused(true);
  model.animationTime = target.valueAsNumber;
});

await customElements.whenDefined('game-world');
await describe();
followTime();
