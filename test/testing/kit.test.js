import { expect } from 'chai';
import { resource } from '../../src/ecs/index.ts';
import { defineComponent, defineSystem, field, Transform } from '../../src/engine.ts';
import { Picture, PictureMismatch, testGame } from '../../src/testing/index.ts';

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It should have failed.'),
    (error) => error,
  );
const FLOOR = '<game-mesh size="30 1 30" position="0 -0.5 0" body="fixed"></game-mesh>';

describe('the test kit', () => {
  it('steps real physics, and waits for a condition', () =>
    testGame(
      { markup: `${FLOOR}<game-mesh id="box" position="0 5.5 0" body="dynamic"></game-mesh>` },
      (game) => game.find('#box'),
      (game, box) => game.until(() => box.position[1] < 0.6, { ticks: 90 }),
      (game, ticks) => {
        expect(ticks).to.be.within(58, 63);
        expect(game.world.stats.backend).to.equal('none');
      },
    ));

  it('presses keys as a player would', () =>
    testGame(
      { markup: `${FLOOR}<game-player position="0 0.92 0"></game-player>` },
      async (game) => {
        const player = game.find('game-player');
        const keys = [];
        game.world.addEventListener('keydown', ({ key }) => keys.push(key));
        await game.press('KeyW', 30);
        await game.step(30);
        const [, , z] = player.position;
        expect(z).to.be.below(-1);
        await game.step(30);
        expect(player.position[2]).to.be.closeTo(z, 0.001);
        expect(keys).to.deep.equal(['w']);
        expect(() => game.keyDown('w')).to.throw('such as KeyW');
      },
    ));

  it('adds features and scenes, and follows a switch', () => {
    const fuse = () => defineComponent({ name: 'fuse', fields: { seconds: field.number() } });
    const src = URL.createObjectURL(new Blob(['<game-mesh fuse="3" /><game-mesh />']));
    const scenes = {
      menu: '<game-on event="start" do="goto" target="cave"></game-on>',
      cave: { src },
    };
    const markup = '<game-prefab name="a"><game-mesh fuse="1"></game-mesh></game-prefab>';
    return testGame({ features: [fuse], scenes, markup }, async (game) => {
      const menu = game.ecs;
      await game.until(() => game.world.scene === 'cave', { ticks: 2 });
      expect(game.ecs).not.to.equal(menu);
      expect(game.ecs.storage(Transform).count).to.equal(2);
      expect(game.find('[fuse]').fuse).to.equal(3);
    });
  });

  it('keeps systems and resources to their own test', async () => {
    const Count = resource('count');
    const order = [];
    const counting = {
      name: 'counting',
      write: { count: Count },
      run: ({ count }) => void count.ticks++,
    };
    const early = { name: 'early', before: ['of-the-game'], run: () => void order.push('early') };
    defineSystem({ name: 'of-the-game', run: () => void order.push('game') });
    const counts = [{ ticks: 0 }, { ticks: 10 }];
    for (const count of counts) {
      await testGame({ systems: [counting, early], resources: [[Count, count]] }, (game) =>
        game.step(2),
      );
    }
    await testGame({}, async (game) => {
      await game.step();
      expect(() => game.ecs.resources.get(Count)).to.throw('has no default');
    });
    expect(counts).to.deep.equal([{ ticks: 2 }, { ticks: 12 }]);
    expect(order.slice(-3)).to.deep.equal(['early', 'game', 'game']);
  });

  it('fails on a warning that no step takes, also one from the last step', async () => {
    const markup = '<game-mesh colour="red"></game-mesh>';
    expect((await failureOf(testGame({ markup }))).message).to.contain('Did you mean "color"');
    await testGame({ markup }, (game) => game.expectProblem('unknown-attribute', 'colour'));
    const wrong = await failureOf(
      testGame({ markup }, (game) => game.expectProblem('invalid-value')),
    );
    expect(wrong.message).to.contain('Expected one problem');
    const late = testGame({ markup: FLOOR }, (game) =>
      game.find('game-mesh').setAttribute('size', 'big'),
    );
    expect((await failureOf(late)).message).to.contain('invalid-value');
  });

  it('cleans up after a failure, and adds the likely cause to it', async () => {
    let entity;
    const error = await failureOf(
      testGame({ markup: '<game-mesh idd="a" sise="2"></game-mesh>' }, (game) => {
        entity = game.find('game-mesh');
        game.find('#a');
      }),
    );
    expect(error.message).to.match(/matches "#a"[^]*Did you mean "size"/);
    expect([document.querySelector('game-world'), entity.entity]).to.deep.equal([null, null]);
  });

  it('has no pixels without the rendering preset', async () => {
    expect((await failureOf(testGame({}, (game) => game.picture()))).message).to.contain(
      '"rendering"',
    );
  });

  for (const renderer of ['webgpu', 'webgl2']) {
    const setup = {
      preset: 'rendering',
      attributes: { renderer, 'tone-mapping': 'none' },
      markup: `<game-scene background="blue">
          <game-mesh color="red" unlit position="0 0.7 0"></game-mesh><game-camera position="0 0 3"></game-camera>
        </game-scene>
        <game-scene name="dim" overlay disabled background="#00000080"></game-scene>`,
    };

    it(`reads pixels on ${renderer}, with those of overlays`, () =>
      testGame(setup, async (game) => {
        const picture = await game.picture();
        expect(game.world.stats.backend).to.equal(renderer);
        expect([picture.at(0.5, 0.3), picture.at(0.5, 0.8)]).to.deep.equal([
          [255, 0, 0],
          [0, 0, 255],
        ]);
        expect(() => picture.at(80, 45)).to.throw('fractions');
        game.find('[overlay]').disabled = false;
        expect((await game.picture()).at(0.5, 0.8)[2]).to.be.within(120, 135);
      }));

    it(`compares with a file on ${renderer}, and pictures the difference`, () =>
      testGame(setup, async (game) => {
        const first = await failureOf(game.expectPicture('blob:nothing'));
        const reference = /data:image\/png\S+/.exec(first.message)[0];
        await game.expectPicture(reference, { tolerance: 0 });
        game.find('game-mesh').color = 'lime';
        const error = await failureOf(game.expectPicture(reference));
        expect(error).to.be.instanceOf(PictureMismatch);
        const difference = await Picture.load(/in red: (\S+)/.exec(error.message)[1]);
        expect(difference.differenceFrom(error.difference)).to.equal(0);
        expect(difference.at(0.5, 0.3)).to.deep.equal([255, 0, 0]);
        expect(difference.at(0.5, 0.8)[1]).to.be.above(200);
        await game.expectPicture(reference, { tolerance: 0.5 });
      }));
  }
});
