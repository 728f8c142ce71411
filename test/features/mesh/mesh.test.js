import { expect } from 'chai';
import { imageOf } from '../../support/files.js';
import { expectColor } from '../../support/pixels.js';
import { CAMERA, DARK, isLit, set, shot } from '../../support/shot.js';
import { onEachRenderer, urlOf } from '../../support/world.js';

const stage = (html, camera = CAMERA) => `<game-scene ${DARK}>${camera}${html}</game-scene>`;
/** So far off that perspective hardly counts. It sees 2 m from top to bottom. */
const DISTANT = '<game-camera position="0 0 100" fov="1.1459" near="50"></game-camera>';

onEachRenderer((draw) => {
  it('gives each shape the outline that its size says', async () => {
    const world = await draw(stage('<game-mesh unlit></game-mesh>', DISTANT));
    const areas = [
      ['box', '2 1 1', 0, 2],
      ['sphere', '1.6', 0, Math.PI * 0.64],
      ['cylinder', '1 1.6 1', 0, 1.6],
      ['cylinder', '1.6 1 1.6', 90, Math.PI * 0.64],
      ['cone', '1.6', 0, 1.28],
      ['capsule', '1 1.8 1', 0, 0.8 + Math.PI / 4],
      ['plane', '2 1 1.2', 90, 2.4],
    ];
    for (const [shape, size, pitch, area] of areas) {
      set(world.querySelector('game-mesh'), { shape, size, rotation: `${pitch} 0 0` });
      const covered = (await shot(world)).share((r) => r > 180) * 4 * (160 / 90);
      expect(covered, shape).to.be.closeTo(area, 0.09);
    }
  });

  it('shows its colour, opacity and repeated texture', async () => {
    const world = await draw(
      stage('<game-mesh unlit color="#c86432" size="2"></game-mesh>', DISTANT),
    );
    const mesh = world.querySelector('game-mesh');
    expectColor((await shot(world)).at(0.5, 0.5), [200, 100, 50]);
    set(mesh, { color: 'red', opacity: 0.5 });
    expectColor((await shot(world)).at(0.5, 0.5), [188, 0, 0]);
    const texture = urlOf(await imageOf(['red', 'red', 'cyan', 'cyan']));
    set(mesh, { color: 'yellow', opacity: null, texture });
    const [left, right] = [0.43, 0.57];
    const once = await shot(world);
    expectColor([...once.at(left, 0.5), ...once.at(right, 0.5)], [255, 0, 0, 0, 255, 0], 12);
    mesh.textureRepeat = 2;
    const twice = await shot(world);
    expectColor([...twice.at(left, 0.5), ...twice.at(right, 0.5)], [0, 255, 0, 255, 0, 0]);
  });

  it('answers to light by its roughness and metalness, and glows without any', async () => {
    const world = await draw(
      stage('<game-light></game-light><game-mesh shape="sphere" size="2" color="red"></game-mesh>'),
    );
    const mesh = world.querySelector('game-mesh');
    expect((await shot(world)).at(0.5, 0.5)[1]).to.be.below(100);
    mesh.roughness = 0.25;
    const glossy = await shot(world);
    expect(glossy.at(0.5, 0.5)[1], 'a white highlight').to.be.above(200);
    expect(glossy.at(0.62, 0.5)[0]).to.be.above(180);
    mesh.metalness = 1;
    expect((await shot(world)).at(0.62, 0.5)[0]).to.be.below(100);
    world.querySelector('game-light').intensity = 0;
    mesh.emissive = '#00c800';
    expectColor((await shot(world)).at(0.5, 0.5), [0, 200, 0]);
  });

  it('hides with all that is inside it', async () => {
    const world = await draw(
      stage(`<game-mesh unlit hidden>
        <game-entity><game-mesh unlit position="1.5 0 0"></game-mesh></game-entity>
      </game-mesh>`),
    );
    expect((await shot(world)).share(isLit)).to.equal(0);
    world.querySelector('game-mesh').hidden = false;
    const picture = await shot(world);
    for (const x of [0.5, 0.78]) expectColor(picture.at(x, 0.5), [255, 255, 255]);
  });

  it('draws copies in one call, and nothing that is out of view', async () => {
    const box = (i) =>
      `<game-mesh size="0.1" position="${i / 10} 0 0" color="#f${i}0"></game-mesh>`;
    const boxes = Array.from({ length: 10 }, (_, i) => box(i)).join('');
    const world = await draw(stage(`<game-light></game-light><game-entity>${boxes}</game-entity>`));
    await shot(world);
    const { drawCalls, triangles } = world.stats;
    world.querySelector('game-entity').position = [0, 0, 50];
    await shot(world);
    expect(world.stats).to.include({ drawCalls: drawCalls - 1, triangles: triangles - 120 });
  });
});
