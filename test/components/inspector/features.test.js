import { expect } from 'chai';
import { declareComponent, defineFeature, field } from '../../../src/engine.ts';
import { frame, inspect } from './support.js';

const ICON = 'M2 2h12v12z';
const Lamp = declareComponent({ name: 'lamp', fields: { range: field.number({ default: 5 }) } });
const handle = () => ({ update() {}, remove() {} });

defineFeature({
  name: 'lamps',
  icon: ICON,
  components: [Lamp],
  tags: {
    'acme-light': Lamp,
    'acme-scene': { fields: { wind: field.number() }, icon: '"/><b>', handle },
  },
});

const iconOf = (holder) => holder.querySelector(':scope > .icon path').getAttribute('d');

describe('the inspector, with a feature of a script', () => {
  it('lists its tags with their icons, and takes none for a built-in one', async () => {
    const ui = await inspect(
      '<acme-light></acme-light><acme-scene wind="2"></acme-scene><game-text></game-text>',
    );
    expect(ui.names()).to.deep.equal(['World', 'Acme light', 'Acme scene', 'Text']);
    const icons = ui.all('.node').slice(1).map(iconOf);
    expect(icons).to.deep.equal([ICON, '"/><b>', 'M3 5V3h10v2M8 3v10M6 13h4']);
    expect(ui.all('b')).to.deep.equal([]);
    await ui.select('Acme scene');
    await ui.enter('Wind', '4');
    expect(await ui.markup()).to.include('<acme-scene wind="4"></acme-scene>');
  });

  it('adds, edits, duplicates, fills and exports them, and undoes each', async () => {
    const ui = await inspect('<game-mesh id="box"></game-mesh>');
    await ui.click('Add', 'Acme light');
    await ui.enter('Range', '9');
    await ui.enter('Id', 'a');
    await ui.drop(ui.node('box'), ui.node('a'));
    await ui.select('a');
    await ui.click('Duplicate');
    const lights = [...ui.world.children].map((tag) => [tag.id, tag.range, tag.firstChild.id]);
    expect(lights).to.deep.equal([
      ['a', 9, 'box'],
      ['a-2', 9, 'box-2'],
    ]);
    const markup = await ui.markup();
    expect(markup).to.have.length(6);
    expect(markup[3]).to.match(/^<acme-light .*range="9" id="a-2">$/);
    await ui.click('Undo', 'Undo', 'Undo', 'Undo', 'Undo');
    expect(await ui.markup()).to.deep.equal(['<game-mesh id="box"></game-mesh>']);
  });

  it('follows one that is defined while it is open, also in the viewport', async () => {
    const ui = await inspect(
      '<game-camera position="0 0 5"></game-camera><acme-kite lift="3"></acme-kite>',
    );
    expect(ui.names()).to.deep.equal(['World', 'Camera']);
    const Kite = declareComponent({ name: 'kite', fields: { lift: field.number() } });
    defineFeature({ name: 'kites', icon: ICON, tags: { 'acme-kite': Kite } });
    await ui.settled();
    await ui.select('Acme kite');
    expect(ui.control('Lift').value).to.equal('3');
    await frame();
    expect(ui.one('.marker.selected path').getAttribute('d')).to.equal(ICON);
  });
});
