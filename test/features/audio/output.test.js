import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { gesture, wavOf } from '../../support/audio.js';
import { listen } from '../../support/files.js';
import { mount, nextTask, urlOf } from '../../support/world.js';

const hum = `<game-sound src="${urlOf(wavOf(1, () => 0.1))}" loop autoplay></game-sound>`;
const buttonOf = (world) =>
  world.shadowRoot
    .querySelector('[exportparts]')
    ?.shadowRoot.querySelector('[part~=mute-button]') ?? undefined;
const RealContext = AudioContext;

/** The real contexts that worlds make from now on. */
function watchContexts() {
  const contexts = [];
  window.AudioContext = function () {
    return contexts[contexts.push(new RealContext()) - 1];
  };
  return contexts;
}

async function reaches(context, state) {
  while (context.state !== state) {
    await new Promise((resolve) => context.addEventListener('statechange', resolve));
  }
}

describe('a world’s audio', () => {
  it('is not downloaded, and has no button, without a sound', async () => {
    const world = await mount('<game-mesh></game-mesh>', { manual: null });
    const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(fetched.filter((url) => /audio\/(systems|output)\.ts/.test(url))).to.deep.equal([]);
    expect(buttonOf(world)).to.equal(undefined);
  });

  it('is ready before any gesture, starts on the first, and closes with the world', async () => {
    const contexts = watchContexts();
    // The test runner's own calls into the page count as gestures.
    const activation = { hasBeenActive: false };
    Object.defineProperty(navigator, 'userActivation', { value: activation, configurable: true });
    const world = await mount(hum + hum.replace('loop autoplay', ''));
    const ends = listen(world, 'soundend');
    world.lastChild.play();
    await world.settled();
    delete navigator.userActivation;
    const playing = [...world.children].map((sound) => sound.playing);
    expect([contexts.length, playing, ends.length]).to.deep.equal([0, [true, false], 1]);
    await gesture();
    await reaches(contexts[0], 'running');
    world.remove();
    await nextTask();
    await reaches(contexts[0], 'closed');
    await gesture();
    expect(contexts).to.have.length(1);
  });

  it('starts again on a gesture after an interruption', async () => {
    const contexts = watchContexts();
    await mount(hum);
    await gesture();
    const [context] = contexts;
    await reaches(context, 'running');
    const refused = Promise.withResolvers();
    context.resume = () => (refused.resolve(), Promise.reject(new Error('Interrupted')));
    await context.suspend();
    await refused.promise;
    delete context.resume;
    expect(context.state).to.equal('suspended');
    await gesture();
    await reaches(context, 'running');
  });

  it('sleeps while the world is out of view or its tab is hidden', async () => {
    const contexts = watchContexts();
    const world = await mount(hum, { manual: null });
    await gesture();
    const [context] = contexts;
    const hideTab = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      if (!value) delete document.hidden;
    };
    for (const hide of [(hides) => (world.style.marginTop = hides ? '300vh' : '0'), hideTab]) {
      await reaches(context, 'running');
      hide(true);
      await reaches(context, 'suspended');
      hide(false);
    }
    await reaches(context, 'running');
  });
});

describe('the mute button', () => {
  it('answers to the keyboard and the mouse, and never shows in a manual world', async () => {
    const world = await mount(hum, { manual: null });
    const button = buttonOf(world);
    world.focus();
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Space' });
    expect([world.muted, button.ariaPressed]).to.deep.equal([true, 'true']);
    const { x, y } = button.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 20), Math.round(y + 20)] });
    expect([world.muted, button.ariaPressed]).to.deep.equal([false, 'false']);
    world.manual = true;
    expect(buttonOf(world)).to.equal(undefined);
  });
});
