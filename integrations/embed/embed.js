// Plays the scene file that the page's address names: embed.html?src=/games/level.html

/** The attributes of the world that a link may set. None of them stores anything. */
const SETTINGS = ['label', 'loading', 'renderer', 'tone-mapping', 'exposure', 'antialias', 'muted'];

const query = new URLSearchParams(location.search);
const notice = document.querySelector('[role=alert]');

function showProblem(message) {
  notice.textContent = message;
  notice.hidden = false;
}

/** A file from elsewhere could put a stranger's words and pictures under this site's name. */
function ownUrl(parameter) {
  const text = query.get(parameter);
  const url = URL.canParse(text, location.href) && new URL(text, location.href);
  if (url && url.protocol === location.protocol && url.host === location.host) return url.href;
  throw new Error(`"${parameter}" must name a file on ${location.host}, where this page is.`);
}

function createWorld() {
  if (!query.get('src')) {
    throw new Error('Name a scene file or a glTF model: embed.html?src=/games/level.html');
  }
  const world = document.createElement('game-world');
  const scene = world.appendChild(document.createElement('game-scene'));
  scene.setAttribute('src', ownUrl('src'));
  if (query.get('poster')) world.setAttribute('poster', ownUrl('poster'));
  for (const name of SETTINGS) if (query.has(name)) world.setAttribute(name, query.get(name));
  // With its only file missing, the world would show an empty sky.
  world.addEventListener('game-error', ({ detail }) => {
    if (detail.url !== scene.getAttribute('src')) return;
    world.remove();
    showProblem(`This game could not be loaded (${detail.code}). The console has the cause.`);
  });
  return world;
}

try {
  notice.before(createWorld());
} catch (error) {
  showProblem(error.message);
}
