// Mounts worlds for a test, removes them after it, and fails it on any problem it did not expect.
import { expect } from 'chai';
import '../../components/index.ts';

const problems = [];
let container;

function record(event) {
  event.preventDefault();
  problems.push({ severity: event.type.replace('game-', ''), ...event.detail });
}

document.addEventListener('game-warning', record);
document.addEventListener('game-error', record);
document.body.style.margin = '0';

/** Lets the tasks that are already queued run, such as the end of a removed world. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The warnings and errors so far, which then no longer fail the test. */
export const takeProblems = () => problems.splice(0);

/** Takes the problems, expects exactly one, with this code, and returns it. */
export function expectProblem(code, ...phrases) {
  const taken = takeProblems();
  expect(
    taken.map((problem) => problem.code),
    JSON.stringify(taken),
  ).to.deep.equal([code]);
  for (const phrase of phrases) expect(taken[0].message).to.contain(phrase);
  return taken[0];
}

/** Adds markup to the page, and returns the element that holds it. */
export function addToPage(html) {
  const holder = container.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  return holder;
}

/**
 * A manual 160×90 world around `html`, once it is ready. It has no GPU unless `renderer` says so.
 * An attribute that is `null` is left out.
 */
export async function mount(html, attributes = {}) {
  const all = { manual: '', renderer: 'none', style: 'width:160px;height:90px', ...attributes };
  const text = Object.entries(all)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name}="${value}"`);
  const world = addToPage(`<game-world ${text.join(' ')}>${html}</game-world>`).firstElementChild;
  await world.ready;
  return world;
}

/** Declares the tests in `body(draw)` once per back end. `draw` is `mount` on that back end. */
export function onEachRenderer(body) {
  for (const renderer of ['webgpu', 'webgl2']) {
    describe(`on ${renderer}`, () => {
      body(
        (html, attributes) => mount(html, { renderer, 'tone-mapping': 'none', ...attributes }),
        renderer,
      );
    });
  }
}

/** A URL that gives these bytes or this text. */
export const urlOf = (content) => URL.createObjectURL(new Blob([content]));

export function expectNear(actual, expected, tolerance = 1e-4) {
  const near = expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance);
  expect(near, `expected [${expected}] ±${tolerance}, got [${actual}]`).to.equal(true);
}

// A failing hook would end the whole file, so each test checks for problems itself.
beforeEach(function () {
  container = document.body.appendChild(document.createElement('div'));
  problems.length = 0;
  const test = this.currentTest;
  const run = test.fn;
  test.fn = async function () {
    await run.call(this);
    for (const world of container.querySelectorAll('game-world')) await world.settled();
    const messages = takeProblems().map(({ message }) => message);
    expect(messages.length, `unexpected problems:\n${messages.join('\n')}\n`).to.equal(0);
  };
});

afterEach(async () => {
  container.remove();
  await nextTask();
});
