// Plays Snow Trail as a visitor would: it looks at the scene and the bubbles, and presses real keys.
import { BENDS } from '../../demo/snow-trail/source/land.js';

const PATIENCE = 400;

/** Runs in the page. */
async function stepAndLook(world, ticks) {
  world.step(ticks);
  await world.settled();
  const talk = [...world.querySelectorAll('game-dialog:not([passive])')].find((d) => d.playing);
  return {
    position: world.querySelector('#wren').position,
    heading: (world.querySelector('#view').rotation[1] * Math.PI) / 180,
    talk: talk && { text: talk.text, tags: [...talk.tags], choices: [...talk.choices] },
  };
}

export class Walker {
  #page;
  #held = [];
  #nextBend = 1;
  /** What it last saw. */
  view;
  /** The lines of the hare and the Owl so far. */
  heard = [];

  constructor(page) {
    this.#page = page;
  }

  /** Holds just these keys for some ticks. */
  async hold(keys, ticks) {
    const { keyboard } = this.#page;
    for (const key of this.#held) if (!keys.includes(key)) await keyboard.up(key);
    for (const key of keys) if (!this.#held.includes(key)) await keyboard.down(key);
    this.#held = keys;
    const look = `(${stepAndLook})(document.querySelector('game-world'), ${ticks})`;
    this.view = await this.#page.evaluate(look);
    const text = this.view.talk?.text;
    if (text && text !== this.heard.at(-1)) this.heard.push(text);
  }

  async #press(key, ticks = 2) {
    await this.#page.keyboard.press(key);
    await this.hold([], ticks);
  }

  async #until(isDone, act) {
    for (let tries = 0; !(await isDone(this.view)); tries++) {
      if (tries > PATIENCE) throw new Error(`Stuck at ${JSON.stringify(this.view)}`);
      await act(this.view);
    }
  }

  /** Runs along the trail until someone speaks to it, or it has reached that bend. */
  async follow(lastBend = Infinity) {
    await this.hold([], 1);
    await this.#until(
      ({ talk }) => talk || this.#nextBend > lastBend,
      async ({ position, heading }) => {
        const [x, z] = BENDS[this.#nextBend].map((goal, i) => goal - position[i * 2]);
        const distance = Math.hypot(x, z);
        if (distance < 1.2) return this.#nextBend++;
        const right = x * Math.cos(heading) - z * Math.sin(heading);
        const back = x * Math.sin(heading) + z * Math.cos(heading);
        const wishes = { KeyD: right, KeyA: -right, KeyS: back, KeyW: -back };
        const keys = Object.keys(wishes).filter((key) => wishes[key] > 0.38 * distance);
        await this.hold(['ShiftLeft', ...keys], 20);
      },
    );
    await this.hold([], 1);
  }

  /** Reads on to the next choice, throw or end, or to a line that matches `stop`. */
  listen(stop) {
    const waits = ({ text, tags, choices }) =>
      choices.length > 0 || tags.some((tag) => tag.startsWith('parry')) || stop?.test(text);
    return this.#until(
      ({ talk }) => !talk || waits(talk),
      () => this.#press('Space'),
    );
  }

  async choose(pattern) {
    await this.listen();
    const { choices } = this.view.talk;
    const index = choices.findIndex((choice) => pattern.test(choice));
    if (index < 0) throw new Error(`${pattern} is not among: ${choices.join(' | ')}`);
    await this.#until(
      () => this.#page.locator('[part~="choice"]').first().isVisible(),
      () => this.hold([], 30),
    );
    await this.#press(`Digit${index + 1}`);
  }

  /** Meets the next throw: `parry` presses the key on its mark, `dodge` steps aside, `freeze` stands. */
  async face(how) {
    await this.listen();
    const { text } = this.view.talk;
    const [mark, near] = ['mark', 'near'].map((part) => this.#page.locator(`[part~="${part}"]`));
    if (how !== 'freeze') {
      await this.#until(
        () => near.isVisible(),
        () => this.hold([], 8),
      );
    }
    if (how === 'parry') await this.#press(`Key${(await mark.innerText()).trim()}`);
    await this.#until(
      ({ talk }) => talk?.text !== text,
      () => this.hold(how === 'dodge' ? ['ShiftLeft', 'KeyW'] : [], 20),
    );
  }
}
