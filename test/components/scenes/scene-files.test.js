import { expect } from 'chai';
import { heldBack, imageOf, serve, triangleModel } from '../../support/files.js';
import { expectProblem, mount, takeProblems } from '../../support/world.js';

const mountFile = (files, attributes = '', inline = '') => {
  const { folder } = serve(files);
  return mount(`<game-scene src="${folder}level.html" ${attributes}>${inline}</game-scene>`);
};

describe('<game-scene src>', () => {
  it('makes real children of its tags, with URLs relative to the file', async () => {
    const { folder, requests } = serve({
      'levels/one.html':
        '<game-mesh id="floor" texture="art/a b.png"><game-light></game-light></game-mesh>',
      'levels/art/a b.png': await imageOf(['red']),
    });
    const world = await mount(`<game-scene src="${folder}levels/one.html"></game-scene>`);
    expect(world.querySelector('game-scene > #floor > game-light').entity).to.be.a('number');
    expect(requests).to.deep.equal(['levels/one.html', 'levels/art/a b.png']);
  });

  it('opens a file of version 1 whole, and refuses a later one', async () => {
    const text = await (await fetch(new URL('fixtures/version-1.html', import.meta.url))).text();
    const world = await mountFile({ 'level.html': text });
    world.step(60);
    const [scene, hero] = [world.firstChild, world.querySelector('#hero')];
    expect([scene.fogFar, scene.gravity, hero.firstElementChild.fov]).to.deep.equal([
      80,
      [0, -5, 0],
      70,
    ]);
    expect(hero.position[1]).to.be.closeTo(0.8, 0.05);
    expect(world.querySelector('game-hud').textContent).to.equal('Coins: 3');

    const later = await mountFile({ 'level.html': text.replace('version="1"', 'version="2"') });
    expectProblem('invalid-scene-file', 'version 2');
    expect(later.querySelector('#hero')).to.equal(null);
  });

  it("takes the file's extensions unless the tag has its own", async () => {
    const level = '<game-scene fog="red" fog-far="30" name="x"><game-mesh /></game-scene>';
    const scene = (await mountFile({ 'level.html': level }, 'fog="blue"')).firstChild;
    expect([scene.fog, scene.fogFar, scene.name]).to.deep.equal(['#0000ff', 30, '']);
    scene.removeAttribute('fog');
    expect(scene.fog).to.equal('#ff0000');
  });

  it("swaps the file's tags when src changes, and keeps the inline ones", async () => {
    const { folder } = serve({ a: '<game-scene fog="red"><game-mesh/>', b: '<game-light/>' });
    const world = await mount(
      `<game-scene src="${folder}a"><game-camera></game-camera></game-scene>`,
    );
    world.firstChild.src = `${folder}b`;
    await world.settled();
    const tags = [...world.firstChild.children].map((child) => child.localName);
    expect([tags, world.firstChild.fog, world.stats.entities]).to.deep.equal([
      ['game-camera', 'game-light'],
      null,
      2,
    ]);
  });

  it('joins a loose camera to the scene, which may look at a tag of the file', async () => {
    const { folder } = serve({ a: '<game-mesh id="hero"/>' });
    const world = await mount(
      `<game-camera look-at="#hero"></game-camera><game-scene src="${folder}a"></game-scene>`,
    );
    expect(world.stats.entities).to.equal(2);
  });

  it('follows its file when that is reloaded', async () => {
    const { folder, files } = serve({ a: '<game-mesh/>' });
    const world = await mount(`<game-scene src="${folder}a"></game-scene>`);
    files.a = '<game-light/><game-light/>';
    await world.assets.reload(`${folder}a`);
    await world.settled();
    expect(world.firstChild.innerHTML).to.equal('<game-light></game-light>'.repeat(2));
  });

  it('gives two worlds their own runtimes of one download', async () => {
    const { folder, requests } = serve({ a: '<game-mesh/>' });
    const markup = `<game-scene src="${folder}a"></game-scene>`;
    const [one, two] = await Promise.all([mount(markup), mount(markup)]);
    one.querySelector('game-mesh').position = [1, 2, 3];
    expect([two.querySelector('game-mesh').position, requests]).to.deep.equal([[0, 0, 0], ['a']]);
  });

  it('takes a glTF file as a level', async () => {
    const { folder } = serve({ 'level.glb': triangleModel() });
    const world = await mount(`<game-scene src="${folder}level.glb"></game-scene>`);
    expect(world.querySelector('game-model').src).to.equal(`${folder}level.glb`);
  });

  it('includes other files', async () => {
    const world = await mountFile({
      'level.html':
        '<game-scene src="base.html" fog-far="9"><game-entity><game-scene src="tree.html"/>',
      'base.html': '<game-scene fog="red" fog-far="50"><game-light/></game-scene>',
      'tree.html': '<game-mesh/>',
    });
    const { innerHTML, fog, fogFar } = world.firstChild;
    expect([fog, fogFar]).to.deep.equal(['#ff0000', 9]);
    expect(innerHTML).to.equal(
      '<game-light></game-light><game-entity><game-mesh></game-mesh></game-entity>',
    );
  });

  it('lets the page run while it builds a large file', async () => {
    const file = heldBack('<game-mesh position="1 2 3"/>'.repeat(8000));
    const mounting = mountFile({ 'level.html': file });
    await file.asked;
    const counts = new Set();
    const timer = setInterval(() =>
      counts.add(document.querySelector('game-scene').childElementCount),
    );
    file.release();
    expect((await mounting).stats.entities).to.equal(8000);
    clearInterval(timer);
    expect([...counts].some((count) => count > 0 && count < 8000)).to.equal(true);
  });
});

describe('a bad scene file', () => {
  it('raises an error while the inline tags run', async () => {
    const world = await mountFile({}, '', '<game-mesh></game-mesh>');
    const problem = expectProblem('http-error', '404');
    expect(problem.url).to.match(/level\.html$/);
    expect([problem.element, world.stats.entities]).to.deep.equal([world.firstChild, 1]);
  });

  it('is told from the HTML page that a server sends in its place', async () => {
    await mountFile({ 'level.html': '<!doctype html><html><body>Sign in' });
    expectProblem('invalid-scene-file', 'HTML page with no game tags');
  });

  it('shows the chain of files that include each other', async () => {
    await mountFile({ 'level.html': '<game-scene src="b"/>', b: '<game-scene src="level.html"/>' });
    expect(expectProblem('invalid-scene-file').message).to.match(
      /level\.html → \S+\/b → \S+level\.html/,
    );
  });

  it('is refused when it nests too deep or multiplies through includes', async () => {
    await mountFile({ 'level.html': '<game-entity>'.repeat(100_000) });
    expectProblem('invalid-scene-file', '256 deep');
    const many = (name) => `<game-scene src="${name}"/>`.repeat(200);
    await mountFile({ 'level.html': many('a'), a: many('b'), b: many('c'), c: '<game-mesh/>' });
    expectProblem('invalid-scene-file', '500000 tags');
  });

  it('never runs or loads anything', async () => {
    window.ran = false;
    const world = await mountFile({
      'level.html': `<script>ran = true</script><style>* { color: red }</style>
        <img src="x" onerror="ran = true"><iframe src="x"></iframe><link rel="stylesheet" href="x">
        <game-mesh onclick="ran = true" style="color: red" autofocus tabindex="0" id="kept"></game-mesh>
        <game-thing></game-thing>
        <game-hud>
          <p class="a" onpointerover="ran = true" style="top: 0">Hi <a href="javascript:ran = true">you</a></p>
          <img src="x"><svg onload="ran = true"></svg><script>ran = true</script>
          <button type="submit" formaction="x" data-go="1">&lt;b&gt;</button>
        </game-hud>`,
    });
    for (const element of world.querySelectorAll('*')) element.click();
    expect(world.firstChild.innerHTML.replace(/\s\s+/g, '')).to.equal(
      '<game-mesh id="kept"></game-mesh><game-hud><p class="a">Hi you</p>' +
        '<button type="button" data-go="1">&lt;b&gt;</button></game-hud>',
    );
    expect(window.ran).to.equal(false);
    const codes = new Set(takeProblems().map(({ code }) => code));
    expect([...codes].sort()).to.deep.equal(['unknown-tag', 'unsafe-attribute']);
  });
});

describe('a scene file as people save it', () => {
  const plain =
    '<game-mesh id="café" position="1 -2 0.5" color="red"></game-mesh>\n<game-light></game-light>';
  const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);
  const swapped = (bytes) => bytes.map((_, i) => bytes[i ^ 1]);
  const quoted = (open, close) => plain.replace(/"(.*?)"/g, `${open}$1${close}`);
  const variants = {
    'UTF-8 with a mark': `\ufeff${plain}`,
    'UTF-16 LE': utf16(`\ufeff${plain}`),
    'UTF-16 BE': swapped(utf16(`\ufeff${plain}`)),
    'UTF-16 with no mark': utf16(plain),
    'Windows-1252': Uint8Array.from(quoted('\x93', '\x94'), (c) => c.charCodeAt(0)),
    'CRLF and tabs in a vector': plain.replace('1 -2 0.5', '\r\n\t1\r\n\t-2\t0.5\r\n'),
    'commas in a vector': plain.replace('1 -2 0.5', '1, -2, 0.5'),
    'a whole document': `<!DOCTYPE html><html><head><title>A</title></head><body><p>${plain}</p></body></html>`,
    'an XML prolog and self-closed tags': `<?xml version="1.0"?>${plain.replace(/><\/[\w-]+>/g, '/>')}`,
    'upper case': plain.replace(/game-\w+|\w+=/g, (name) => name.toUpperCase()),
    'English quotes': quoted('“', '”'),
    'German quotes': quoted('„', '“'),
    'French quotes': quoted('«\u00a0', '\u00a0»'),
    'French quotes with plain spaces': quoted('« ', ' »'),
    'Japanese quotes': quoted('「', '」'),
    'curled quotes on self-closed tags': quoted('“', '”').replace(/><\/[\w-]+>/g, '/>'),
  };

  for (const [name, file] of Object.entries(variants)) {
    it(`gives the same scene with ${name}`, async () => {
      const [mesh, light] = (await mountFile({ 'level.html': file })).firstChild.children;
      expect([mesh.id, mesh.position, mesh.color, light?.localName]).to.deep.equal([
        'café',
        [1, -2, 0.5],
        '#ff0000',
        'game-light',
      ]);
    });
  }

  it('says when a comma is ambiguous', async () => {
    await mountFile({ 'level.html': '<game-mesh position="1,5 0 2"/>' });
    expectProblem('invalid-value', 'decimal mark or a separator');
  });
});
