import { expect } from 'chai';
import { Assets, defineAssetType, defineComponent, field } from '../../src/engine.ts';
import { heldBack, imageOf, serve, triangleModel } from '../support/files.js';
import { expectColor, screenshot } from '../support/pixels.js';
import { probe } from '../support/probe.js';
import { expectProblem, mount, nextTask, onEachRenderer } from '../support/world.js';

defineAssetType({
  name: 'words',
  extensions: ['words'],
  load: (bytes) => new TextDecoder().decode(bytes).split(' '),
});
defineComponent({ name: 'chatter', fields: { lines: field.asset({ type: 'words' }) } });

const failureOf = (asset) => asset.ready.catch((error) => error);

describe('the asset manager', () => {
  it('gives a pending handle at once, and shares one download among holders', async () => {
    const { folder, requests } = serve({ 'a.words': 'one two', 'b.bin': 'x' });
    const { assets } = await mount('');
    const handles = ['a.words', 'a.words', 'b.bin'].map((name) => assets.load(folder + name));
    expect(handles.map(({ state }) => state)).to.deep.equal(['pending', 'pending', 'pending']);
    const [first, second, bytes] = await Promise.all(handles.map(({ ready }) => ready));
    expect([first, [...bytes], handles[0].state]).to.deep.equal([['one', 'two'], [120], 'ready']);
    expect(second).to.equal(first);
    handles[0].release();
    handles[0].release();
    await nextTask();
    expect(assets.get(`${folder}a.words`)).to.equal(first);
    handles[1].release();
    await nextTask();
    await assets.load(`${folder}a.words`).ready;
    expect(requests).to.deep.equal(['a.words', 'b.bin', 'a.words']);
  });

  it('downloads side by side, and cancels what nobody wants', async () => {
    const files = { a: heldBack('a'), b: heldBack('b') };
    const { folder } = serve(files);
    const { assets } = await mount('');
    const [a, b] = [assets.load(`${folder}a`), assets.load(`${folder}b`)];
    const signals = await Promise.all([files.a.asked, files.b.asked]);
    a.release();
    files.b.release();
    await b.ready;
    expect(signals.map(({ aborted }) => aborted)).to.deep.equal([true, false]);
    expect((await failureOf(a)).name).to.equal('AbortError');
  });

  it('tries again after network errors, but not after a 404', async () => {
    const answers = [
      () => Promise.reject(new TypeError()),
      () => new Response('', { status: 503 }),
      () => 'ok',
    ];
    const { folder, requests } = serve({ 'flaky.words': () => answers.shift()() });
    const { assets } = await mount('');
    expect(await assets.load(`${folder}flaky.words`).ready).to.deep.equal(['ok']);
    const missing = assets.load(`${folder}missing`);
    expect((await failureOf(missing)).message).to.contain('404');
    expect([missing.state, missing.error.url, requests.length]).to.deep.equal([
      'failed',
      missing.url,
      4,
    ]);
  });

  it('names CORS or an HTML page as the likely cause', async () => {
    const { folder } = serve({ 'page.glb': '<!DOCTYPE html><title>Shared with you</title>' });
    const { assets } = await mount('');
    expect((await failureOf(assets.load(`${folder}page.glb`))).message).to.contain('HTML page');
    // The test server by another name is another origin, and sends no CORS headers.
    const foreign = `http://localhost:${location.port}/package.json`;
    expect((await failureOf(assets.load(foreign))).message).to.contain('CORS');
  });

  it("loads a user's asset field with its scene, and reports one that fails", async () => {
    const { folder } = serve({ a: 'hello there' });
    const world = await mount(`<game-entity chatter="${folder}a"></game-entity>`);
    const lines = probe(world, (ecs) => ecs.resources.get(Assets).get(world.firstChild.chatter));
    expect(lines).to.deep.equal(['hello', 'there']);
    await mount(`<game-entity chatter="${folder}b"></game-entity>`);
    expect(expectProblem('http-error').url).to.equal(`${folder}b`);
  });

  it('raises one error for a bad texture, on its tag, while the rest runs', async () => {
    const { folder } = serve({ 'a.png': 'not a picture' });
    const world = await mount(`<game-mesh texture="${folder}a.png"></game-mesh><game-light>`);
    const { element, url, severity } = expectProblem('unsupported-format');
    expect([element, url, severity]).to.deep.equal([world.firstChild, `${folder}a.png`, 'error']);
    expect(world.stats.entities).to.equal(2);
  });

  it('scales a model as it is imported', async () => {
    const { assets } = await mount('');
    const model = assets.fromBytes('one.glb', triangleModel());
    await model.ready;
    assets.configure(model.url, { scale: 0.01 });
    const { nodes, scenes } = model.value;
    const root = nodes[scenes[0].roots[0]];
    expect([root.scale, nodes[root.children[0]].primitives.length]).to.deep.equal([
      [0.01, 0.01, 0.01],
      1,
    ]);
    expect(() => assets.configure(model.url, { filter: 'neerest' })).to.throw('"nearest"?');
  });
});

onEachRenderer((draw) => {
  const wall = (attributes) =>
    `<game-mesh size="4 2 0.1" unlit ${attributes}></game-mesh><game-camera position="0 0 1.7"></game-camera>`;

  async function colorAt(world, x) {
    await world.settled();
    world.step();
    return (await screenshot(world)).at(x, 0.5);
  }

  it('shows an asset made from bytes', async () => {
    const world = await draw(wall(''));
    world.firstChild.texture = world.assets.fromBytes('my image.png', await imageOf(['lime'])).url;
    expectColor(await colorAt(world, 0.5), [0, 255, 0]);
  });

  it('reloads an asset in place, and keeps the old one if that fails', async () => {
    const { folder, files } = serve({ 'a.png': await imageOf(['red']) });
    const world = await draw(wall(`texture="${folder}a.png"`));
    files['a.png'] = await imageOf(['blue']);
    await world.assets.reload(`${folder}a.png`);
    expectColor(await colorAt(world, 0.5), [0, 0, 255]);
    delete files['a.png'];
    expect((await world.assets.reload(`${folder}a.png`).catch((e) => e)).message).to.contain('404');
    expectColor(await colorAt(world, 0.5), [0, 0, 255]);
    expectProblem('http-error');
  });

  it('applies import options in place', async () => {
    const { folder } = serve({ 'a.png': await imageOf(['black', '#808080']) });
    const world = await draw(
      `<game-asset src="${folder}a.png" filter="nearest"></game-asset>${wall(`texture="${folder}a.png" texture-repeat="2 1"`)}`,
    );
    const options = world.firstChild;
    expectColor(await colorAt(world, 0.48), [128, 128, 128]);
    expectColor(await colorAt(world, 0.52), [0, 0, 0]);
    options.wrap = 'mirror';
    expectColor(await colorAt(world, 0.52), [128, 128, 128]);
    options.colorSpace = 'linear';
    expectColor(await colorAt(world, 0.52), [188, 188, 188]);
    options.remove();
    expect((await colorAt(world, 0.5))[0]).to.be.within(60, 120);
  });
});
