// A feature of a third party's, written against the public entries alone.
import { expect } from 'chai';
import { resource } from '../../src/ecs/index.ts';
import {
  declareComponent,
  defineComponent,
  defineFeature,
  defineGameExtension,
  defineSceneExtension,
  defineSystem,
  Events,
  field,
  gameResource,
} from '../../src/engine.ts';
import { listen, serve } from '../support/files.js';
import { expectNear, expectProblem, mount } from '../support/world.js';

const on = (attributes) => `<game-on ${attributes}></game-on>`;

const Bell = defineComponent({ name: 'bell', fields: { pitch: field.number({ default: 440 }) } });
const Tally = gameResource('tally', () => ({ rings: 0, byPitch: {} }));
/** State that no component holds, as a library's would be. */
const Dents = resource('dents', () => new Map(), { transient: true });
const notices = [];
let loads = 0;

function ring(ecs, entity, times = 1) {
  const tally = ecs.resources.get(Tally);
  const dents = ecs.resources.get(Dents);
  tally.rings += times;
  tally.byPitch[ecs.storage(Bell).get(entity).pitch] = true;
  dents.set(entity, (dents.get(entity) ?? 0) + times);
  ecs.resources.get(Events).emit('ring', entity, { times });
}

defineFeature({
  name: 'bells',
  components: [Bell],
  tags: {
    'acme-bell': {
      component: Bell,
      members: { ring, tally: { get: (ecs) => ecs.resources.get(Tally) } },
    },
    'acme-notice': {
      fields: { text: field.text() },
      handle: () => ({
        update: (tag) => notices.push(tag.read().text),
        remove: () => notices.push('gone'),
      }),
    },
  },
  members: { dents: { get: (ecs, entity) => ecs.resources.get(Dents).get(entity) ?? 0 } },
  events: { ring: {} },
  deeds: {
    ring: {
      component: Bell,
      value: field.optional(field.number({ min: 1 }), null),
      run: ({ ecs, entity, value }) => ring(ecs, entity, value ?? 1),
    },
  },
  targets: { belfry: Bell },
  saves: {
    resources: [Tally],
    entities: {
      dents: {
        save: (ecs, entity) => ecs.resources.get(Dents).get(entity),
        restore: (ecs, entity, count) => ecs.resources.get(Dents).set(entity, count),
      },
    },
  },
  load: async () => void loads++,
});

const TOWN = '<game-scene name="town"><acme-bell id="big" pitch="110"></acme-bell></game-scene>';

describe('a feature', () => {
  it('loads its code once, when a scene first uses it', async () => {
    await mount('<game-mesh></game-mesh>');
    expect(loads).to.equal(0);
    await mount('<acme-bell></acme-bell>');
    await mount('<game-mesh bell></game-mesh>');
    expect(loads).to.equal(1);
  });

  it('has a tag that is an entity like any other', async () => {
    const world = await mount(
      '<acme-bell pitch="220" position="1 0 0"><game-camera position="0 2 0"></game-camera></acme-bell>',
    );
    const bell = world.firstChild;
    const heard = listen(world, 'ring');
    bell.ring(2);
    await world.settled();
    expect([bell.pitch, bell.dents, bell.firstChild.dents]).to.deep.equal([220, 2, 0]);
    expect(heard).to.deep.equal([['ring', { times: 2 }]]);
    bell.setAttribute('pitch', 'high');
    await world.settled();
    expectProblem('invalid-value', '<acme-bell>', 'pitch');
  });

  it('has a tag that is no entity', async () => {
    const world = await mount('<acme-notice text="Quiet"></acme-notice>');
    expect(notices.at(-1)).to.equal('Quiet');
    world.firstChild.text = 'Loud';
    await world.settled();
    world.firstChild.remove();
    await world.settled();
    expect(notices.slice(-2)).to.deep.equal(['Loud', 'gone']);
  });

  it('gives rules an event, a deed and a word for a target', async () => {
    const world = await mount(
      `<acme-bell>${on('event="ring" do="set" target="heard" value="true"')}</acme-bell>
      ${on('event="start" do="ring" target="belfry" value="3"')}`,
    );
    world.step();
    expect([world.firstChild.dents, world.vars.heard]).to.deep.equal([3, true]);
  });

  it('has its tags in scene files and prefabs, inside any wrapper', async () => {
    const { folder } = serve({
      'town.html': `<my-app><game-scene fog="red"><game-prefab name="chime" src="chime.html"></game-prefab>
        <acme-bell prefab="chime"></acme-bell></game-scene></my-app>`,
      'chime.html': '<acme-bell pitch="880"><my-box><acme-bell></acme-bell></my-box></acme-bell>',
    });
    const world = await mount(`<game-scene src="${folder}town.html"></game-scene>`);
    const spawned = world.spawn('chime');
    const pitches = [...world.querySelectorAll('acme-bell')].map(({ pitch }) => pitch);
    expect([spawned.localName, pitches]).to.deep.equal(['acme-bell', [880, 440, 880, 440]]);
    expect(world.firstChild.fog).to.equal('#ff0000');
  });

  it("is missed by name where a scene file has its tag and the page hasn't defined it", async () => {
    const { folder } = serve({ 'town.html': '<game-mesh></game-mesh><acme-bel></acme-bel>' });
    await mount(`<game-scene src="${folder}town.html"></game-scene>`);
    expectProblem('unknown-tag', '<acme-bel>', '"acme-bell"?');
  });

  it('keeps its resources and its own state in a save', async () => {
    const [world, other] = [await mount(TOWN), await mount(TOWN)];
    world.querySelector('#big').ring(3);
    const bell = other.querySelector('#big');
    bell.pitch = 55;
    bell.ring();
    await other.restore(JSON.stringify(world.save()));
    expect([bell.dents, bell.tally]).to.deep.equal([3, { rings: 3, byPitch: { 110: true } }]);
  });

  it('has what it stored in version 1 back', async () => {
    const world = await mount(TOWN);
    const stored = await fetch(new URL('saves/fixtures/version-1-features.json', import.meta.url));
    await world.restore(await stored.text());
    const { dents, tally } = world.querySelector('#big');
    expect([dents, tally]).to.deep.equal([3, { rings: 3, byPitch: { 110: true } }]);
  });

  it('starts from its defaults in a save that is older than it', async () => {
    const world = await mount(TOWN);
    const older = { ...world.save(), resources: undefined };
    world.querySelector('#big').ring();
    await world.restore(older);
    expect(world.querySelector('#big').tally).to.deep.equal({ rings: 0, byPitch: {} });
  });

  it('can be defined while a world that has its tags is running', async () => {
    const world = await mount(
      `<game-prefab name="kite"><acme-kite lift="4"></acme-kite></game-prefab>
      <acme-kite position="0 5 0"><game-mesh id="tail"></game-mesh></acme-kite>
      <game-entity id="bird"></game-entity>
      ${on('event="signal" name="go" do="teleport" target="#bird" value="#tail"')}`,
    );
    const Kite = declareComponent({ name: 'kite', fields: { lift: field.number() } });
    let ticks = 0;
    const load = async () => defineSystem({ name: 'fly', when: [Kite], run: () => ticks++ });
    defineFeature({ name: 'kites', tags: { 'acme-kite': Kite }, load });
    await world.settled();
    world.step(2);
    world.dispatchEvent(new CustomEvent('game-signal', { detail: { name: 'go' } }));
    expect([ticks, world.spawn('kite').lift]).to.deep.equal([2, 4]);
    expectNear(world.querySelector('#bird').position, [0, 5, 0]);
  });

  it('loads in the middle of a game, however it comes into use', async () => {
    const fields = { strength: field.number() };
    const uses = {
      moss: defineComponent({ name: 'moss', fields }),
      tide: defineSceneExtension({ name: 'tide', fields }),
      fate: defineGameExtension({ name: 'fate', fields }),
    };
    const loaded = [];
    for (const [name, used] of Object.entries(uses)) {
      defineFeature({ name, when: [used], load: async () => loaded.push(name) });
    }
    const world = await mount('<game-scene><game-entity></game-entity></game-scene>');
    const scene = world.querySelector('game-scene');
    const hosts = { moss: scene.firstElementChild, tide: scene, fate: world };
    for (const [name, host] of Object.entries(hosts)) {
      world.step(3);
      expect(loaded).to.not.include(name);
      host.setAttribute(name, '2');
      world.step();
      await world.settled();
      expect(loaded).to.include(name);
    }
  });

  it('is reported by name if its code cannot be loaded, and the rest runs', async () => {
    const Ghost = declareComponent({ name: 'ghost' });
    const load = () => Promise.reject(new Error('Offline'));
    defineFeature({ name: 'ghosts', components: [Ghost], load });
    const world = await mount('<game-mesh ghost lifetime="0.1"></game-mesh>');
    expectProblem('feature-failed', 'the ghosts code', 'Offline');
    world.step(10);
    expect(world.firstChild).to.equal(null);
  });

  it('is refused with the cause', () => {
    const causes = [
      [{ name: 'Bad' }, 'lower-case'],
      [{ name: 'bad', tag: {} }, '"tags"?'],
      [{ name: 'bad', tags: { beacon: Bell } }, 'hyphen'],
      [{ name: 'bad', tags: { 'game-mesh': Bell } }, 'already defined'],
      [{ name: 'bad', tags: { 'game-hud': Bell } }, 'already defined'],
      [{ name: 'bad', members: { burst() {} } }, 'already have a member "burst"'],
      [{ name: 'bad', deeds: { ring: {} } }, 'run function'],
      [{ name: 'bad', needs: ['physic'] }, '"physics"?'],
      [{ name: 'bad', saves: { resources: [Tally] } }, 'already hold "tally"'],
    ];
    for (const [feature, cause] of causes) expect(() => defineFeature(feature)).to.throw(cause);
  });
});
