import { expect } from 'chai';
import { compileInk } from '../../../src/features/dialog/story/compile.ts';
import { heldBack, listen, serve } from '../../support/files.js';
import { addToPage, expectProblem, mount, nextTask } from '../../support/world.js';
import { dialogTag, readOn, stage, tell } from './talking.js';

const FORK = 'One # mood: calm\nTwo\n* [Left] Went left\n* [Right] Went right\n- -> END';
const KNOTS =
  'Top\n-> END\n=== inn\nInn {inn}\n-> END\n= cellar\nCellar\n-> END\n=== sum(a)\n{a}\n-> END';
const compiled = async (ink) => (await compileInk(ink, 'story.ink')).json;

describe('<game-dialog>', () => {
  it('gives lines, tags, choices and its end, as members and as events', async () => {
    const { world, dialog } = await tell(FORK, '');
    const heard = listen(world, 'dialogline', 'dialogchoices', 'dialogend');
    const state = () => [dialog.text, dialog.tags, dialog.choices, dialog.playing, dialog.done];
    expect(state()).to.deep.equal(['', [], [], false, false]);
    dialog.start();
    expect(state()).to.deep.equal(['One', ['mood: calm'], [], true, false]);
    expect(() => dialog.choose(0)).to.throw(RangeError, 'no choices are on offer');
    dialog.advance();
    dialog.advance();
    expect(state()).to.deep.equal(['Two', [], ['Left', 'Right'], true, false]);
    expect(() => dialog.choose(2)).to.throw(RangeError, '0 to 1');
    dialog.choose(1);
    dialog.advance();
    expect(state()).to.deep.equal(['', [], [], false, true]);
    await nextTask();
    expect(heard).to.deep.equal([
      ['dialogline', { text: 'One', tags: ['mood: calm'], speaker: null }],
      ['dialogline', { text: 'Two', tags: [], speaker: null }],
      ['dialogchoices', { choices: ['Left', 'Right'] }],
      ['dialogline', { text: 'Went right', tags: [], speaker: null }],
      ['dialogend', null],
    ]);
  });

  it('starts at a knot, a stitch or the top, and remembers its visits', async () => {
    const { dialog } = await tell(KNOTS, 'autoplay knot="inn"');
    const at = (knot) => (dialog.start(knot), dialog.text);
    expect([dialog.text, at(), at('inn.cellar')]).to.deep.equal(['Inn 1', 'Inn 2', 'Cellar']);
    dialog.knot = '';
    expect(at()).to.equal('Top');
    expect(at('inm')).to.equal('Top');
    await nextTask();
    expectProblem('unknown-knot', 'no knot "inm"', 'Did you mean "inn"?');
    expect(at('sum')).to.equal('Top');
    await nextTask();
    expectProblem('unknown-knot', 'takes parameters');
  });

  it('keeps a start until its story has arrived, and follows a new src', async () => {
    const { world, dialog } = await tell(FORK);
    const late = heldBack(KNOTS);
    dialog.src = `${serve({ 'late.ink': late }).folder}late.ink`;
    dialog.autoplay = false;
    dialog.start('inn');
    expect(dialog.text).to.equal('');
    late.release();
    await world.settled();
    expect(dialog.text).to.equal('Inn 1');
  });

  it('is started by a rule, sends signals, and tells rules of its end', async () => {
    const { world, dialog } = await stage(
      '=== hello\nHi # signal: wave\nBye\n# signal:gone\n-> END',
      `<game-var name="n" value="0"></game-var>
      <game-entity>${dialogTag('', '<game-on event="dialogend" do="add" target="n" value="100"></game-on>')}
        <game-on event="timer" interval="0.5" do="talk" value="hello"></game-on>
      </game-entity>
      <game-on event="signal" name="wave" do="add" target="n"></game-on>
      <game-on event="signal" name="gone" do="add" target="n" value="10"></game-on>`,
    );
    world.step(90);
    expect([dialog.text, world.vars.n]).to.deep.equal(['Hi', 1]);
    readOn(dialog);
    await nextTask();
    expect(world.vars.n).to.equal(111);
  });

  it('advances on its timer, once the letters have appeared, and not while paused', async () => {
    const { world, dialog } = await tell(
      '0123456789\nNext',
      'autoplay text-speed="20" line-time="1"',
    );
    world.step(89);
    world.paused = true;
    world.step(60);
    expect(dialog.text).to.equal('0123456789');
    world.paused = false;
    world.step();
    expect(dialog.text).to.equal('Next');
  });

  it('ends when another starts, unless one of them is passive', async () => {
    const { world } = await stage(FORK, dialogTag() + dialogTag('passive') + dialogTag(''));
    const all = [...world.querySelectorAll('game-dialog')];
    all[1].start();
    expect(all.map(({ playing }) => playing)).to.deep.equal([true, true, false]);
    all[2].start();
    world.step(150);
    expect(all.map(({ text }) => text)).to.deep.equal(['', 'Two', 'One']);
  });

  it('keeps its variables in step with the game’s', async () => {
    const { world, dialog } = await tell(
      `VAR coins = 1\nVAR name = "Ada"\nVAR met = false\nLIST mood = (calm), cross
      {name} has {coins}\n~ coins += 1\n~ met = true\n{name} has {coins}`,
      'autoplay',
      '<game-var name="coins" value="5"></game-var>',
    );
    expect(world.vars).to.deep.equal({ coins: 5, name: 'Ada', met: false });
    expect(dialog.text).to.equal('Ada has 5');
    Object.assign(world.vars, { coins: 10, name: 'Bo' });
    dialog.advance();
    expect(dialog.text).to.equal('Bo has 11');
    expect(world.vars).to.deep.equal({ coins: 11, name: 'Bo', met: true });
  });

  describe('an external function', () => {
    it('fires once, when the story gets there, and not in lookahead', async () => {
      const ink = 'EXTERNAL ring(n)\nOne\n~ ring(1)\nTwo {ring(2)}\n* [Pay {ring(3)}] -> END';
      const { dialog } = await tell(ink, '');
      const calls = [];
      dialog.externals = { ring: (n) => (calls.push(n), n * 10) };
      dialog.start();
      expect([dialog.text, calls]).to.deep.equal(['One', []]);
      dialog.advance();
      expect([dialog.text, calls]).to.deep.equal(['Two 20', [1, 2]]);
      dialog.advance();
      expect([dialog.choices, calls]).to.deep.equal([['Pay 30'], [1, 2, 3]]);
    });

    it('may be set before the world starts, shares variables, and has Ink stand in', async () => {
      const ink = `EXTERNAL triple()\nEXTERNAL other()\nVAR n = 1\n~ n = 2\n~ triple()\n{n} {other()}
        === function other\n~ return "spare"`;
      const src = `${serve({ 'a.ink': ink }).folder}a.ink`;
      const html = `<game-world manual renderer="none">${dialogTag().replace('SRC', src)}</game-world>`;
      const world = addToPage(html).firstElementChild;
      world.firstElementChild.externals = { triple: () => void (world.vars.n *= 3) };
      await world.ready;
      expect(world.firstElementChild.text).to.equal('6 spare');
    });

    it('ends the dialogue with a message if it is missing or throws', async () => {
      const { dialog } = await tell('EXTERNAL valueOf()\nOne\n{valueOf()}');
      dialog.externals = {};
      expect(readOn(dialog)).to.deep.equal(['One']);
      await nextTask();
      expectProblem('story-error', 'valueOf()', 'not among');
      dialog.externals = { valueOf: () => dialog.advance() };
      dialog.start();
      expect(readOn(dialog)).to.deep.equal(['One']);
      await nextTask();
      expectProblem('story-error', 'valueOf() failed', 'its own externals');
    });
  });

  describe('its file', () => {
    it('may have a byte-order mark, as source or as JSON, or be UTF-16', async () => {
      const utf16 = Uint16Array.from('\uFEFFCafé', (letter) => letter.charCodeAt(0));
      const json = `\uFEFF${await compiled('Café')}`;
      for (const file of [
        { 'a.ink': '\uFEFFCafé' },
        { 'a.json': json },
        { a: json },
        { a: utf16 },
      ]) {
        expect((await tell(file)).dialog.text).to.equal('Café');
      }
    });

    it('warns that it is not UTF-8, and at which line', async () => {
      const bytes = Uint8Array.from('// Menu\nCaf\xe9\x92s', (letter) => letter.charCodeAt(0));
      expect((await tell({ 'a.ink': bytes })).dialog.text).to.equal('Café’s');
      expectProblem('story-warning', 'a.ink, line 2', 'UTF-8');
    });

    it('says so if it is empty, or has nothing at its top', async () => {
      await tell(' \n');
      expectProblem('invalid-story', 'empty');
      await tell('=== inn\nHello\n-> END');
      expectProblem('story-warning', 'no line at its top');
    });

    it('has its includes fetched, relative to the main file', async () => {
      const { dialog, host } = await tell({
        'ink/main.ink': 'INCLUDE parts/a b.ink\n-> deep',
        'ink/parts/a b.ink': '\uFEFFINCLUDE parts/c.ink',
        'ink/parts/c.ink': '=== deep\nFound\n-> END',
      });
      expect(dialog.text).to.equal('Found');
      expect(host.requests).to.have.members(Object.keys(host.files));
    });

    it('gives file and line if it does not compile', async () => {
      await tell({ 'main.ink': 'INCLUDE part.ink', 'part.ink': 'Fine\n-> nowhere' });
      expectProblem('invalid-story', 'part.ink, line 2', 'nowhere');
      await tell({ 'main.ink': 'Hi\nINCLUDE gone.ink' });
      expectProblem('invalid-story', 'main.ink, line 2', 'gone.ink', '404');
    });

    it('names both versions when they mismatch', async () => {
      const json = await compiled('Hi');
      const as = (version) => tell({ 'a.json': json.replace(':21', `:${version}`) });
      for (const version of [17, 22]) {
        await as(version);
        expectProblem('invalid-story', `format ${version}`, 'format 21');
      }
      expect((await as(20)).dialog.text).to.equal('Hi');
      expectProblem('story-warning', 'format 20', 'format 21');
    });

    it('may hold a negative whole number with a point, as Inky writes it', async () => {
      const json = (await compiled('At -1.0, {-7}')).replace(',-7,', ',-7.0,');
      expect(json).to.contain('-7.0');
      expect((await tell({ 'a.json': json })).dialog.text).to.equal('At -1.0, -7');
    });

    it('is refused if it is other JSON, damaged, or missing', async () => {
      await tell({ 'a.json': '{"name":1}' });
      expectProblem('invalid-story', 'no compiled Ink story');
      await tell({ 'a.json': '{"inkVersion":21,"root":[{"?":1},null]}' });
      expectProblem('invalid-story', 'is damaged');
      const world = await mount(
        `<game-dialog autoplay src="${serve({}).folder}a.ink"></game-dialog>`,
      );
      expectProblem('http-error', '404');
      expect(world.firstElementChild.playing).to.equal(false);
    });
  });

  describe('a story that goes wrong', () => {
    const loops = {
      silently: '~ n++',
      'with glue': 'more <>',
      'in tags': '# signal: x',
      'in a call': '{f()}',
    };
    for (const [how, body] of Object.entries(loops)) {
      it(`is stopped if it loops ${how}`, async () => {
        const ink = `VAR n = 0\nFirst\n* [Go] -> spin\n=== spin\n${body}\n-> spin\n=== function f\n~ return f()`;
        const { dialog } = await tell(ink);
        dialog.choose(0);
        expect([dialog.text, dialog.done]).to.deep.equal(['', true]);
        await nextTask();
        expectProblem('story-loop', 'story.ink', 'in the knot', 'loops');
        dialog.start();
        expect(dialog.text).to.equal('First');
      });
    }

    it('is stopped if a rule restarts it for ever', async () => {
      const again = '<game-on event="dialogend" do="talk"></game-on>';
      await stage('=== none\n-> END', dialogTag('autoplay knot="none"', again));
      expectProblem('story-loop', 'again and again');
    });

    it('shows the line before it runs out of content', async () => {
      const { dialog } = await tell('-> ask\n=== ask\nWell?\n* [Yes] -> ask');
      dialog.choose(0);
      expect(readOn(dialog)).to.deep.equal(['Well?']);
      await nextTask();
      expectProblem('story-error', 'ran out of content');
    });
  });
});
