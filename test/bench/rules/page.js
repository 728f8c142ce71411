// Levels in which the same few things happen, whatever their size.
const on = (attributes) => `<game-on ${attributes}></game-on>`;

const ROUND = 200;

const PREFABS = `
  <game-prefab name="lamp"><game-mesh><game-mesh id="bulb"></game-mesh>
    ${on('event="click" do="toggle" target="#bulb"')}${on('event="change" name="night" do="show"')}
  </game-mesh></game-prefab>
  <game-prefab name="bullet"><game-mesh><game-mesh id="trail"></game-mesh>
    ${on('event="collide" do="hide" target="#trail"')}
  </game-mesh></game-prefab>`;

const signal = (world, name) =>
  world.dispatchEvent(new CustomEvent('game-signal', { detail: { name } }));

/** Each does one thing. `lamp` is one from the middle of the level. */
const WORK = {
  'a deed on an #id of its instance': (_, lamp) => lamp.click(),
  'a deed on an #id of the level': (world) => signal(world, 'door'),
  'a deed on a variable': (world) => signal(world, 'score'),
  'a spawn and a despawn, with a rule': (world) => {
    const bullet = world.spawn('bullet');
    world.step();
    bullet.despawn();
  },
  'the same, with a HUD among the instances': (world, lamp) => {
    if (lamp.parentElement.firstChild.localName !== 'game-hud') {
      lamp.parentElement.prepend(document.createElement('game-hud'));
    }
    WORK['a spawn and a despawn, with a rule'](world);
  },
};

export const names = () => Object.keys(WORK);

/** Microseconds for each kind of work, in a level of this many lamps: the best of several rounds. */
export async function measure(lamps) {
  document.body.innerHTML = `<game-world manual renderer="none">${PREFABS}
    <game-var name="score"></game-var>
    <game-scene><game-camera></game-camera>${'<game-mesh prefab="lamp"></game-mesh>'.repeat(lamps)}<game-mesh id="door"></game-mesh></game-scene>
    ${on('event="signal" name="door" do="toggle" target="#door"')}
    ${on('event="signal" name="score" do="add" target="score"')}
  </game-world>`;
  const world = document.querySelector('game-world');
  await world.ready;
  world.step();
  const lamp = world.querySelector('game-scene').children[lamps >> 1];
  return Object.values(WORK).map((work) => {
    const rounds = Array.from({ length: 7 }, () => {
      const start = performance.now();
      for (let count = 0; count < ROUND; count++) work(world, lamp);
      world.step();
      return ((performance.now() - start) * 1000) / ROUND;
    });
    return Math.min(...rounds);
  });
}
