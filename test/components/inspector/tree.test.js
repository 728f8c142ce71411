import { expect } from 'chai';
import { Mesh, Transform } from '../../../src/engine.ts';
import { probe, worldPosition } from '../../support/probe.js';
import { expectNear } from '../../support/world.js';
import { inspect, press } from './support.js';

const mesh = (id, more = '') => `<game-mesh id="${id}"${more}></game-mesh>`;

describe('the inspector’s tree', () => {
  it('opens at the current scene, shows names as text, and searches', async () => {
    const ui = await inspect(
      `<game-scene name="menu">${mesh('start')}</game-scene>
      <game-scene name="<b>cave</b>"><p>${mesh('bat')}</p><game-light></game-light></game-scene>`,
      { scene: '<b>cave</b>' },
    );
    expect(ui.names()).to.deep.equal(['World', 'menu', '<b>cave</b>', 'bat', 'Directional light']);
    expect(ui.all('b')).to.deep.equal([]);
    await ui.enter('Search the scene', 'STAR');
    expect(ui.names()).to.deep.equal(['World', 'menu', 'start']);
  });

  it('lists, edits and deletes entities made in code', async () => {
    const ui = await inspect('');
    const [ecs, entity] = probe(ui.world, (world) => [world, world.create()]);
    ecs.storage(Transform).insert(entity, Transform.create({ position: '1 2 3' }));
    ecs.storage(Mesh).insert(entity, Mesh.create());
    await ui.settled();
    await ui.select(`Mesh ${entity}`);
    await ui.enter('Position y', '5');
    expect([...ecs.storage(Transform).get(entity).position]).to.deep.equal([1, 5, 3]);
    await ui.click('Duplicate');
    expect(ui.world.stats.entities).to.equal(2);
    await ui.click('Undo', 'Delete');
    expect(ui.world.stats.entities).to.equal(0);
    await ui.click('Undo', 'Undo');
    expect(ui.control('Position y').value).to.equal('2');
  });

  it('adds, duplicates and deletes, and undoes each', async () => {
    const original = ['<game-entity id="a" chase="#b">', mesh('b'), '</game-entity>'];
    const ui = await inspect(original.join(''));
    await ui.select('a');
    await ui.click('Duplicate');
    const copy = ['<game-entity id="a-2" chase="#b-2">', mesh('b-2'), '</game-entity>'];
    expect(await ui.markup()).to.deep.equal([...original, ...copy]);
    await ui.select('a');
    await ui.click('Delete', 'Add', 'Sphere');
    expect(ui.names()).to.deep.equal(['World', 'a-2', 'Sphere']);
    await ui.click('Undo', 'Undo', 'Undo');
    expect(await ui.markup()).to.deep.equal(original);
    await ui.click('Redo');
    expect(ui.world.stats.entities).to.equal(4);
  });

  it('re-parents by a drag, which keeps the place in the scene', async () => {
    const turned = ' position="2 0 0" rotation="0 90 0" scale="2"';
    const ui = await inspect(mesh('a', turned) + mesh('b', ' position="4 1 0"'));
    const [a, b] = ui.world.children;
    await ui.drop(ui.node('b'), ui.node('a'));
    expect(b.outerHTML).to.equal(mesh('b', ' position="0 0.5 1" rotation="0 -90 0" scale="0.5"'));
    expectNear(worldPosition(b), [4, 1, 0]);
    await ui.drop(ui.node('a'), ui.node('b'));
    expect(b.parentElement === a, 'a parent cannot go inside its child').to.equal(true);
    await ui.click('Undo');
    expect(await ui.markup()).to.deep.equal([mesh('a', turned), mesh('b', ' position="4 1 0"')]);
  });

  it('works by keyboard', async () => {
    const ui = await inspect(['a', 'b', 'c'].map((id) => mesh(id)).join(''));
    ui.one('.tree').focus();
    await press('ArrowDown', 'Shift+ArrowDown');
    expect(ui.selected()).to.deep.equal(['a', 'b']);
    await press('Delete');
    expect(ui.world.stats.entities).to.equal(1);
    await press('Control+z', 'End', 'Alt+ArrowUp', 'Alt+ArrowRight');
    expect(await ui.markup()).to.deep.equal([
      '<game-mesh id="a">',
      mesh('c'),
      '</game-mesh>',
      mesh('b'),
    ]);
  });

  it('renders only the rows in view of 10,000', async () => {
    const tags = Array.from({ length: 10_000 }, (_, i) => `<game-entity id="e${i}"></game-entity>`);
    const ui = await inspect(tags.join(''));
    ui.one('.tree').focus();
    await press('End');
    await ui.settled();
    expect(ui.selected()).to.deep.equal(['e9999']);
    expect(ui.all('.node').length).to.be.below(60);
  });
});
