// Plays the platformer as a visitor would: it looks at where things are, and presses real keys.
// The camera faces −z throughout, so W always leads that way.
const TICKS_PER_LOOK = 3;
const PATIENCE = 1500;
/** How far from its goal a jump starts. */
const TAKE_OFF = 3.3;

/** Runs in the page. */
async function stepAndLook(world, ticks) {
  world.step(ticks);
  await world.settled();
  const live = (selector) => [...world.querySelectorAll(selector)].filter(({ entity }) => entity);
  const [hero] = live('#hero');
  const [sweeper] = live('[prefab="sweeper"]');
  return {
    ...Object.fromEntries(live('[id]').map(({ id, position }) => [id, position])),
    urchin: live('[prefab="urchin"]')[0]?.position,
    sweeper: sweeper && { position: sweeper.position, yaw: sweeper.rotation[1] },
    isGrounded: ['idle', 'walking'].includes(hero?.state),
    scene: world.scene,
    coins: world.vars.coins,
    tumbles: world.vars.tumbles,
  };
}

/** How far the hero is from the sweeper's bar, while it is within the bar's circle. */
function gapToBar({ hero, sweeper }) {
  if (!hero || !sweeper) return Infinity;
  const [x, z] = [0, 2].map((axis) => hero[axis] - sweeper.position[axis]);
  const yaw = (sweeper.yaw * Math.PI) / 180;
  return Math.hypot(x, z) > 4.2 ? Infinity : Math.abs(x * Math.sin(yaw) + z * Math.cos(yaw)) - 0.45;
}

export class Tumble extends Error {}

export class Pilot {
  #page;
  #held = [];
  #mustDodge = false;
  /** What it last saw. */
  view;

  constructor(page) {
    this.#page = page;
  }

  /** Holds just these keys for some ticks. Throws a `Tumble` if a hazard gets the hero. */
  async hold(keys, ticks = TICKS_PER_LOOK) {
    const { keyboard } = this.#page;
    for (const key of this.#held) if (!keys.includes(key)) await keyboard.up(key);
    for (const key of keys) if (!this.#held.includes(key)) await keyboard.down(key);
    this.#held = keys;
    const before = this.view;
    const look = `(${stepAndLook})(document.querySelector('game-world'), ${ticks})`;
    const view = (this.view = await this.#page.evaluate(look));
    if (!before) return;
    if (view.tumbles > before.tumbles) throw new Tumble(`The hero tumbled at ${before.hero}.`);
    const closing = (gapToBar(before) - gapToBar(view)) / ticks;
    this.#mustDodge = view.isGrounded && closing < Infinity && gapToBar(view) < closing * 10;
  }

  async #until(isDone, keysNow) {
    for (let ticks = 0; !isDone(this.view); ticks += TICKS_PER_LOOK) {
      if (ticks > PATIENCE) throw new Error(`Stuck at ${this.view.hero}, waiting for ${isDone}`);
      const keys = keysNow();
      if (this.#mustDodge) await this.#page.keyboard.press('Space');
      await this.hold(keys);
    }
  }

  wait(isDone) {
    return this.#until(isDone, () => []);
  }

  /** `goal` is `[x, z]`, or the id of something that may move. */
  #wayTo(goal) {
    const { hero, [goal]: thing } = this.view;
    const [x, z] = thing ? [thing[0], thing[2]] : goal;
    return [x - hero[0], z - hero[2]];
  }

  #distanceTo(goal) {
    return Math.hypot(...this.#wayTo(goal));
  }

  #keysTo(goal) {
    const [x, z] = this.#wayTo(goal);
    const least = Math.max(0.25, 0.38 * Math.hypot(x, z));
    const wishes = { KeyD: x, KeyA: -x, KeyS: z, KeyW: -z };
    return Object.keys(wishes).filter((key) => wishes[key] > least);
  }

  run(goal, within = 0.5) {
    const hasArrived = ({ isGrounded }) => isGrounded && this.#distanceTo(goal) < within;
    return this.#until(hasArrived, () => this.#keysTo(goal));
  }

  async jump(goal) {
    await this.run(goal, TAKE_OFF);
    await this.#page.keyboard.press('Space');
    await this.hold(this.#keysTo(goal));
    await this.run(goal, 0.8);
  }

  /** Follows a route from a place where the hero respawns, again after each tumble. */
  async attempt(route, tries = 6) {
    try {
      await route();
    } catch (error) {
      if (!(error instanceof Tumble) || tries === 1) throw error;
      await this.hold([], 20);
      await this.attempt(route, tries - 1);
    }
  }
}
