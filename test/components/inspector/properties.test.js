import { expect } from 'chai';
import { defineComponent, defineFieldEditor, field } from '../../../src/engine.ts';
import { serve } from '../../support/files.js';
import { centreOf } from '../../support/page.js';
import { dragBy, inspect, press } from './support.js';

defineComponent({
  name: 'turret',
  fields: {
    range: field.number({ default: 5, min: 0, max: 20 }),
    motto: field.text(),
    armed: field.flag(),
    muzzle: field.vector(),
    beam: field.color(),
    side: field.choice(['ours', 'theirs']),
    foe: field.reference(),
    pauses: field.list(field.number()),
    recoil: field.struct({ time: field.number(), kick: field.struct({ up: field.number() }) }),
    shot: field.variant({ ray: { width: field.number() }, shell: { mass: field.number() } }),
    posts: field.list(field.struct({ wait: field.number() })),
  },
});
defineComponent({
  name: 'dial',
  fields: {
    turn: { ...field.number(), kind: 'percent' },
    code: { ...field.text(), kind: 'cipher' },
  },
});

async function edit(html, ...names) {
  const ui = await inspect(html);
  await ui.select(...names);
  return [ui, ...names.map((name) => ui.world.querySelector(`#${name}`))];
}

describe('the inspector’s properties', () => {
  it('give a user’s component a working editor for each field', async () => {
    const [ui, tag] = await edit(
      '<game-entity id="a"></game-entity><game-mesh id="b"></game-mesh>',
      'a',
    );
    await ui.click(
      'Add component',
      'Turret',
      'Armed',
      'Choose foe',
      '#b',
      'Add to Pauses',
      'Add to Pauses',
    );
    const entries = { Range: '8', Motto: 'a "b" <c>', 'Muzzle y': '2', 'Beam picker': '#ff0000' };
    const more = { Side: 'theirs', 'Pauses 2': '3', Up: '4', Width: '1', Shot: 'shell', Mass: '6' };
    for (const entry of Object.entries({ ...entries, ...more })) await ui.enter(...entry);
    await ui.click('Add to Posts');
    await ui.enter('Wait', '9');
    const { turret, turretMotto, turretPauses, turretRecoil, turretShot, turretPosts } = tag;
    expect([
      turret,
      turretMotto,
      turretPauses,
      turretRecoil,
      turretShot,
      turretPosts,
    ]).to.deep.equal([
      ...[8, 'a "b" <c>', [0, 3], { time: 0, kick: { up: 4 } }],
      ...[{ type: 'shell', mass: 6 }, [{ wait: 9 }]],
    ]);
    expect((await ui.markup()).slice(0, 2)).to.deep.equal([
      '<game-entity id="a" turret="8" turret-armed turret-foe="#b" turret-pauses="0, 3" ' +
        'turret-motto="a &quot;b&quot; &lt;c>" turret-muzzle="0 2 0" turret-beam="#ff0000" ' +
        'turret-side="theirs" turret-recoil-kick-up="4" turret-shot="shell" turret-shot-mass="6">',
      '<game-item of="turret-posts" wait="9"></game-item>',
    ]);
    await ui.select('a');
    await ui.click('Remove Turret');
    expect([tag.outerHTML, tag.turret]).to.deep.equal(['<game-entity id="a"></game-entity>', null]);
    await ui.click('Undo');
    expect([tag.turretShot, tag.turretPosts]).to.deep.equal([turretShot, turretPosts]);
  });

  it('say that a type has no editor, until one is defined', async () => {
    const [ui, tag] = await edit('<game-entity id="a" dial="0.2"></game-entity>', 'a');
    expect(ui.texts('.fault')[0]).to.contain('“percent” has no editor');
    defineFieldEditor({
      kind: 'percent',
      create({ label, change }) {
        const element = Object.assign(document.createElement('input'), { ariaLabel: label });
        element.onchange = () => change(element.value / 100);
        return { element, show: (value) => (element.value = value * 100) };
      },
    });
    defineFieldEditor({ kind: 'cipher', create: () => JSON.parse('{') });
    await ui.settled();
    await ui.enter('Turn', '50');
    expect(tag.dial).to.equal(0.5);
    await ui.click('Undo');
    expect(ui.control('Turn').value).to.equal('20');
    expect(ui.texts('.fault').join()).to.match(/^Its editor failed/);
    expect(() => defineFieldEditor({ kind: 'x' })).to.throw(TypeError, 'create function');
  });

  it('refuse a bad value, and write no default', async () => {
    const [ui, tag] = await edit(
      '<game-entity id="a" light-range="2" position="1 0 0"></game-entity>',
      'a',
    );
    await ui.enter('Range', '-1');
    expect([ui.control('Range').value, ...ui.texts('.fault')]).to.deep.equal([
      '2',
      'It accepts a number from 0 up.',
    ]);
    await ui.enter('Position x', '0');
    await ui.click('Reset Range');
    expect(tag.outerHTML).to.equal('<game-entity id="a" light=""></game-entity>');
    await ui.click('Undo', 'Undo');
    expect(await ui.markup()).to.deep.equal([
      '<game-entity id="a" light-range="2" position="1 0 0"></game-entity>',
    ]);
  });

  it('make one step of a drag, within the range, and none of one that Escape ends', async () => {
    const [ui, tag] = await edit('<game-entity id="a" turret="18"></game-entity>', 'a');
    const range = centreOf(ui.control('Range'));
    await dragBy(range, [-40, 0], () => press('Escape'));
    expect([tag.turret, ui.control('Undo').disabled]).to.deep.equal([18, true]);
    await dragBy(range, [40, 0]);
    expect(tag.turret).to.equal(20);
    await press('Control+z');
    expect([tag.turret, ui.control('Undo').disabled]).to.deep.equal([18, true]);
  });

  it('edit several entities at once, each keeping its other axes', async () => {
    const html = `<game-mesh id="a" position="1 0 0" color="red"></game-mesh>
      <game-entity id="b" position="2 0 0" mesh spin></game-entity>`;
    const [ui, a, b] = await edit(html, 'a', 'b');
    expect([ui.control('Color').placeholder, ui.has('Spin')]).to.deep.equal(['Mixed', false]);
    await ui.enter('Position y', '3');
    await ui.enter('Color', 'blue');
    expect([a.position, b.position, a.color, b.meshColor]).to.deep.equal([
      [1, 3, 0],
      [2, 3, 0],
      '#0000ff',
      '#0000ff',
    ]);
    await ui.click('Undo');
    expect([a.color, b.meshColor]).to.deep.equal(['#ff0000', '#ffffff']);
  });

  it('edit several scenes, also one that is only preloaded', async () => {
    const { folder } = serve({ 'cave.html': '<game-scene fog="red" fog-far="50"></game-scene>' });
    const ui = await inspect(`<game-scene name="a"></game-scene>
      <game-scene name="b" src="${folder}cave.html" preload="settings"></game-scene>`);
    const [a, b] = ui.world.children;
    await ui.select('b');
    expect([b.state, ui.control('Far').value]).to.deep.equal(['preloaded', '50']);
    await ui.select('b', 'a');
    await ui.enter('Far', '100');
    expect([a.getAttribute('fog-far'), b.getAttribute('fog-far')]).to.deep.equal([null, '100']);
    await ui.enter('Near', '3');
    await ui.world.goto('b');
    expect([a.fogNear, b.fogNear, b.fogFar, b.fog]).to.deep.equal([3, 3, 100, '#ff0000']);
  });

  it('mark and revert an instance’s overrides, and send edits of its parts to the prefab', async () => {
    const html = `<game-prefab name="lamp"><game-mesh color="red" opacity="0.5" spin><game-light></game-light></game-mesh></game-prefab>
      <game-mesh id="a" prefab="lamp" color="blue"></game-mesh>`;
    const [ui, tag] = await edit(html, 'a');
    await ui.enter('Opacity', '1');
    expect(ui.texts('[data-origin=override] .label')).to.deep.equal(['Color', 'Opacity']);
    await ui.click('Revert Color', 'Remove Spin');
    expect([tag.color, tag.opacity, tag.spin]).to.deep.equal(['#ff0000', 1, null]);
    await ui.click(ui.node('a').querySelector('.twisty'));
    await ui.select('Directional light');
    await ui.enter('Intensity', '9');
    expect(tag.firstElementChild.intensity).to.equal(9);
    const lines = await ui.markup();
    expect(lines[2]).to.equal('<game-light intensity="9"></game-light>');
    expect(lines.at(-1)).to.equal(
      '<game-mesh id="a" prefab="lamp" opacity="1" spin="false"></game-mesh>',
    );
  });
});
