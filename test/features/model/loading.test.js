import { expect } from 'chai';
import { png } from '../../support/gltf.js';
import { expectNear, expectProblem, mount, onEachRenderer, urlOf } from '../../support/world.js';
import { expectView, Fixture, flatScene, GREEN, RED, view } from './fixtures.js';

const realFetch = window.fetch;
afterEach(() => void (window.fetch = realFetch));

/** Serves files by path, and returns the paths that were asked for. */
function serve(files) {
  const asked = [];
  window.fetch = async (url) => {
    const { pathname } = new URL(url);
    asked.push(pathname);
    return new Response(files[pathname], { status: files[pathname] ? 200 : 404 });
  };
  return asked;
}

function robot() {
  const gltf = new Fixture();
  const hand = gltf.square({ name: 'Hand', translation: [1, 0, 0] });
  gltf.add('nodes', { name: 'Arm', translation: [0, 2, 0], scale: [2, 2, 2], children: [hand] });
  gltf.slide('Wave', hand, [1, 0, 0]);
  gltf.slide(undefined, hand, [1, 0, 0]);
  gltf.json.extensions = { KHR_materials_variants: { variants: [{ name: 'Gold' }] } };
  return gltf;
}

describe('<game-model>', () => {
  it('lists the names in its file, and none before it has one', async () => {
    const world = await mount('<game-model></game-model>');
    const model = world.firstElementChild;
    const lists = () => [model.nodes, model.clips, model.variants];
    expect(lists()).to.eql([[], [], []]);
    model.src = robot().url();
    await world.settled();
    expect(lists()).to.eql([['Arm', 'Hand'], ['Wave', 'animation_1'], ['Gold']]);
    model.src = null;
    await world.settled();
    expect(lists()).to.eql([[], [], []]);
  });

  it('tells where a node is in the scene', async () => {
    const world = await mount(
      `<game-model src="${robot().url()}" position="0 0 5" rotation="0 90 0"></game-model>`,
    );
    expectNear(world.firstElementChild.nodePosition('Hand'), [0, 2, 3]);
    expect(world.firstElementChild.nodePosition('Foot')).to.equal(null);
  });

  for (const [attribute, code, ...phrases] of [
    ['variant="Golf"', 'unknown-variant', '"Golf"', 'Did you mean "Gold"'],
    ['scene="Attic"', 'unknown-scene', '"Attic"', 'Use "0"'],
  ]) {
    it(`warns once of ${attribute}, and still loads`, async () => {
      const world = await mount(`<game-model src="${robot().url()}" ${attribute}></game-model>`);
      world.firstElementChild.lights = 'off';
      await world.settled();
      expect(expectProblem(code, ...phrases).element).to.equal(world.firstElementChild);
      expect(world.firstElementChild.nodes).to.have.length(2);
    });
  }

  onEachRenderer((draw) => {
    it('fetches and uploads a file once, and draws its copies together', async () => {
      const gltf = new Fixture();
      const index = gltf.texture(await png(256, 256, Array(256 * 256 * 4).fill(255)));
      const material = gltf.add('materials', { emissiveTexture: { index } });
      gltf.square({}, { material });
      const asked = serve({ '/copies.glb': gltf.glb() });
      const copy = '<game-model src="/copies.glb"></game-model>';
      const world = await draw(flatScene(copy));
      const one = world.stats;
      world.firstElementChild.insertAdjacentHTML('beforeend', copy.repeat(49));
      await view(world);
      const fifty = world.stats;
      expect(asked).to.eql(['/copies.glb']);
      expect(fifty.drawCalls).to.equal(one.drawCalls);
      expect(fifty.triangles).to.be.at.least(one.triangles + 98);
      expect(fifty.gpuBytes - one.gpuBytes).to.be.below(256 * 256);
    });

    it('finds a texture with a stale path in the texture folder', async () => {
      const gltf = new Fixture();
      const material = gltf.add('materials', {
        pbrMetallicRoughness: { baseColorTexture: { index: gltf.texture('C:\\art\\skin.png') } },
        extensions: { KHR_materials_unlit: {} },
      });
      const TEXCOORD_0 = gltf.accessor(Array(12).fill(0.5), 'VEC2');
      gltf.square({}, { material, attributes: { TEXCOORD_0 } });
      serve({ '/models/a.glb': gltf.glb(), '/maps/skin.png': await png(1, 1, [...GREEN, 255]) });
      const html = '<game-model src="/models/a.glb" texture-folder="maps"></game-model>';
      await expectView(await draw(flatScene(html)), 0, [0, 0, GREEN]);
    });

    for (const [code, src] of [
      ['http-error', () => (serve({}), '/missing.glb')],
      ['corrupt-model', () => urlOf(robot().glb().subarray(0, 200))],
    ]) {
      it(`raises ${code} while the rest runs`, async () => {
        const world = await draw(
          flatScene(`<game-model src="${src()}" animation>
            <game-mesh attach="Hand" color="red" unlit></game-mesh></game-model>`),
        );
        expect(expectProblem(code).element).to.equal(world.querySelector('game-model'));
        await expectView(world, 5, [0, 0, RED]);
      });
    }
  });
});
