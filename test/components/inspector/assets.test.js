import { expect } from 'chai';
import { imageOf, serve, triangleModel } from '../../support/files.js';
import { expectProblem } from '../../support/world.js';
import { inspect } from './support.js';

describe('the asset browser', () => {
  const tile = (ui, name) => ui.one(`.tile[title$="${name}"]`);

  async function browse() {
    const { folder } = serve({
      'art/red.png': await imageOf(['red']),
      'rock.glb': triangleModel(),
    });
    const path = new URL(folder).pathname.slice(1);
    const ui = await inspect(`<game-scene><game-mesh id="a"></game-mesh>
      <game-mesh texture="${path}art/red.png"></game-mesh><game-model src="${path}rock.glb"></game-model>
      <game-model src="${path}gone.glb"></game-model></game-scene>
      <game-scene name="later" music="${path}tune.ogg"></game-scene>`);
    expect(expectProblem('http-error').url).to.contain('gone.glb');
    return [ui, path];
  }

  it('shows folders, states, sizes, errors and previews, and searches', async () => {
    const [ui] = await browse();
    expect(ui.texts('.tile').join()).to.match(
      /^gone.glb Failed,red.png \d+ B,rock.glb \d+ B,tune.ogg Not loaded$/,
    );
    const preview = tile(ui, 'red.png').querySelector('canvas').getContext('2d');
    expect([...preview.getImageData(64, 64, 1, 1).data]).to.deep.equal([255, 0, 0, 255]);
    await ui.click(tile(ui, 'gone.glb'));
    expect(ui.texts('.details .fault')[0]).to.contain('404');
    await ui.click(ui.one('.folder'));
    expect(ui.texts('.tile .name')).to.deep.equal(['red.png']);
    await ui.enter('Search the assets', 'ROCK');
    expect(ui.texts('.tile .name')).to.deep.equal(['rock.glb']);
  });

  for (const renderer of ['webgpu', 'webgl2']) {
    it(`draws a model’s preview on ${renderer}`, async () => {
      const { folder } = serve({ 'a.glb': triangleModel() });
      const ui = await inspect(`<game-model src="${folder}a.glb"></game-model>`, {
        renderer,
        antialias: false,
      });
      while (ui.all('.tile canvas').length === 0) await ui.settled();
      const { data } = ui.one('.tile canvas').getContext('2d').getImageData(0, 0, 128, 128);
      const covered = data.filter((alpha, i) => i % 4 === 3 && alpha > 200).length / 128 ** 2;
      expect(covered).to.be.within(0.12, 0.4);
      expect(ui.world.stats.entities).to.equal(1);
    });
  }

  it('applies import options as a tag', async () => {
    const [ui, path] = await browse();
    const filter = () => ui.world.assets.get(`${path}art/red.png`).sampler?.magFilter;
    await ui.click(tile(ui, 'red.png'));
    await ui.enter('Filter', 'nearest');
    expect(filter()).to.equal(undefined);
    await ui.click('Apply');
    expect(filter()).to.equal('nearest');
    expect((await ui.markup())[0]).to.equal(
      `<game-asset src="${path}art/red.png" filter="nearest"></game-asset>`,
    );
    await ui.click('Undo');
    expect(filter()).to.equal(undefined);
  });

  it('drags onto a field and into the scene, and takes files from the desktop', async () => {
    const [ui, path] = await browse();
    await ui.select('a');
    await ui.drop(tile(ui, 'rock.glb'), ui.control('Texture'));
    expect(window.a.texture).to.equal('');
    await ui.drop(tile(ui, 'red.png'), ui.control('Texture'));
    expect(window.a.getAttribute('texture')).to.equal(`${path}art/red.png`);
    await ui.drop(tile(ui, 'rock.glb'), ui.surface());
    expect(ui.selected()).to.deep.equal(['rock.glb']);
    const desktop = new DataTransfer();
    desktop.items.add(new File([triangleModel()], 'my tree.glb'));
    await ui.drop(desktop, ui.surface());
    while (ui.selected()[0] !== 'my tree.glb') await ui.settled();
    // Its tag is there once the file is read, which is before the model is parsed.
    await ui.settled();
    const { src } = ui.world.firstElementChild.lastElementChild;
    expect(ui.world.assets.get(src).nodes).to.have.length(1);
    expect(await ui.copied()).to.match(/<game-model src="my%20tree.glb" position="[-\d. ]+">/);
  });
});
