import { expect } from 'chai';
import { defineComponent, defineSceneExtension, field, Transform } from '../../src/engine.ts';
import { imageOf, serve } from '../support/files.js';
import { probe } from '../support/probe.js';
import { set } from '../support/shot.js';
import { expectProblem, mount } from '../support/world.js';

const recoil = field.struct({ time: field.number({ default: 0.2 }), kick: field.vector() });
const ammo = field.variant({
  bullet: { speed: field.number({ default: 90 }) },
  rocket: {
    speed: field.number({ default: 20 }),
    blast: field.struct({ radius: field.number({ default: 2 }), decal: field.asset() }),
  },
});
const Weapon = defineComponent({
  name: 'weapon',
  fields: { damage: field.number(), recoil, ammo },
});
const Turret = defineComponent({ name: 'turret', storage: 'columns', fields: { ammo, recoil } });
const Armoury = defineSceneExtension({ name: 'armoury', fields: { ammo, recoil } });

const rocket = (radius, speed = 20) => ({ type: 'rocket', speed, blast: { radius, decal: '' } });
const BULLET = { type: 'bullet', speed: 90 };
const entity = (attributes) => `<game-entity ${attributes}></game-entity>`;

const HOLDERS = {
  weapon: ['game-entity', (ecs, el) => ecs.storage(Weapon).get(el.entity)],
  turret: ['game-entity', (ecs, el) => ecs.storage(Turret).get(el.entity)],
  armoury: ['game-scene', (ecs) => ecs.resources.get(Armoury)],
};

for (const [name, [tag, read]] of Object.entries(HOLDERS)) {
  describe(`the compound fields of "${name}"`, () => {
    const [ammoOf, timeOf, radiusOf] = ['Ammo', 'RecoilTime', 'AmmoBlastRadius'].map(
      (s) => name + s,
    );
    async function start(attributes = '') {
      const world = await mount(`<${tag} ${name} ${attributes.replaceAll('@', name)}></${tag}>`);
      const el = world.firstChild;
      return { world, el, stored: () => probe(world, (ecs) => read(ecs, el)) };
    }

    it('come from attributes in any order', async () => {
      const { el, stored } = await start(
        '@-ammo-blast-radius="5" @-ammo="rocket" @-recoil-time="1"',
      );
      expect(stored()).to.deep.include({ ammo: rocket(5), recoil: { time: 1, kick: [0, 0, 0] } });
      expect([el[ammoOf], el[radiusOf], el[timeOf]]).to.deep.equal([rocket(5), 5, 1]);
    });

    it('return to their defaults part by part', async () => {
      const { el, stored } = await start('@-ammo="rocket" @-ammo-speed="3" @-recoil-time="1"');
      el[`${name}RecoilKick`] = [0, 1, 0];
      set(el, { [`${name}-recoil-time`]: null, [`${name}-ammo`]: null });
      expect(stored().recoil).to.deep.equal({ time: 0.2, kick: [0, 1, 0] });
      expect(stored().ammo).to.deep.equal({ type: 'bullet', speed: 3 });
      set(el, { [`${name}-ammo-speed`]: null });
      expect([stored().ammo, el[radiusOf]]).to.deep.equal([BULLET, null]);
    });

    it('take a part, a name or a whole object from a script', async () => {
      const { el, stored } = await start('@-ammo-speed="3"');
      el[ammoOf] = 'rocket';
      el[radiusOf] = '7';
      expect(stored().ammo).to.deep.equal(rocket(7, 3));
      el[ammoOf] = { type: 'rocket', blast: { radius: 1 } };
      el[ammoOf].blast.radius = 99;
      expect(stored().ammo).to.deep.equal(rocket(1));
    });

    it('keep properties that were set before connection', async () => {
      const world = await mount('');
      const el = document.createElement(tag);
      el.setAttribute(`${name}-ammo-speed`, '3');
      el[ammoOf] = rocket(4, 8);
      el[radiusOf] = 6;
      expect(el[ammoOf]).to.deep.equal(rocket(6, 8));
      world.append(el);
      await world.settled();
      expect(el[ammoOf]).to.deep.equal(rocket(6, 8));
    });

    it('name what is wrong, and lose nothing', async () => {
      const { world, el, stored } = await start('@-recoil-time="soon" @-recoil-kick="1 2 3"');
      expectProblem('invalid-value', `${name}-recoil-time="soon"`, 'a number');
      el[ammoOf] = 'rockte';
      await world.settled();
      expectProblem('invalid-value', 'bullet or rocket', 'Did you mean "rocket"?');
      el[`${name}Recoil`] = { tiem: 1 };
      await world.settled();
      expectProblem('invalid-value', 'no field "tiem". Did you mean "time"?');
      el[radiusOf] = 3;
      await world.settled();
      expectProblem('invalid-value', `${name}-ammo="bullet" has no such field`);
      el.setAttribute(`${name}-ammo-blast-decal`, 'x.png');
      await world.settled();
      expectProblem('invalid-value', `cannot use ${name}-ammo-blast-decal`);
      expect(stored()).to.deep.include({ ammo: BULLET, recoil: { time: 0.2, kick: [1, 2, 3] } });
    });

    it('are saved and restored', async () => {
      const first = await start('@-ammo="rocket" @-recoil-time="1"');
      first.el[ammoOf] = 'bullet';
      first.el[timeOf] = 4;
      const second = await start('@-ammo="rocket" @-recoil-time="1"');
      await second.world.restore(JSON.stringify(first.world.save()));
      const el = second.world.firstChild;
      expect([el[ammoOf], el[timeOf]]).to.deep.equal([BULLET, 4]);
    });
  });
}

describe('compound fields', () => {
  it('take a variant’s name from the bare attribute', async () => {
    const world = await mount(entity('turret-ammo-blast-radius="3" turret="rocket"'));
    expect(world.firstChild.turret).to.deep.equal(rocket(3));
  });

  it('belong to one entity each, also when a system changes them in place', async () => {
    const world = await mount(entity('weapon weapon-recoil').repeat(2));
    const [a, b] = world.children;
    probe(world, (ecs) => (ecs.storage(Weapon).get(a.entity).recoil.kick[0] = 5));
    const kicks = [a.weaponRecoilKick[0], b.weaponRecoilKick[0], recoil.default.kick[0]];
    expect(kicks).to.deep.equal([5, 0, 0]);
  });

  it('are saved for an entity with no tag', async () => {
    const world = await mount(entity(''));
    probe(world, (ecs) => {
      const made = ecs.create();
      ecs.storage(Transform).insert(made, Transform.create());
      ecs.storage(Weapon).insert(made, Weapon.create({ ammo: rocket(9) }));
    });
    const other = await mount(entity(''));
    await other.restore(JSON.stringify(world.save()));
    expect(other.save()).to.deep.equal(world.save());
    expect(JSON.stringify(other.save())).to.contain(JSON.stringify(rocket(9)));
  });

  it('are inherited from a prefab, and overridden part by part', async () => {
    const gun = entity('weapon-ammo="rocket" weapon-ammo-blast-radius="3" weapon-ammo-speed="1"');
    const world = await mount(
      `<game-prefab name="gun">${gun}</game-prefab>` +
        entity('prefab="gun" weapon-ammo-speed="2"') +
        entity('prefab="gun" weapon-ammo="bullet"'),
    );
    const [, a, b] = world.children;
    expect([a.weaponAmmo, b.weaponAmmo]).to.deep.equal([rocket(3, 2), { ...BULLET, speed: 1 }]);
  });

  it('have their files loaded with the scene', async () => {
    const image = await imageOf(['red']);
    const { folder, requests } = serve({ 'a.png': image, 'b.png': image });
    const armed = entity(`weapon-ammo="rocket" weapon-ammo-blast-decal="${folder}a.png"`);
    const world = await mount(
      `<game-scene></game-scene><game-scene name="b">${armed}</game-scene>`,
    );
    world.lastChild.armouryAmmo = { type: 'rocket', blast: { decal: `${folder}b.png` } };
    expect(requests).to.deep.equal([]);
    await world.lastChild.load();
    expect(requests).to.have.members(['a.png', 'b.png']);
  });
});
