import { expect } from 'chai';
import {
  addToPage,
  expectNear,
  expectProblem,
  mount,
  nextTask,
  takeProblems,
} from '../support/world.js';
import { worldPosition } from '../support/probe.js';

describe('attributes and properties', () => {
  it('reads attributes as typed properties, with defaults for the rest', async () => {
    const world = await mount(
      '<game-mesh shape="sphere" position="1 2 3" scale="2" color="red" unlit></game-mesh>',
    );
    const { shape, position, rotation, scale, size, color, unlit, opacity, body } =
      world.firstChild;
    expect({ shape, position, rotation, scale, size, color, unlit, opacity, body }).to.deep.equal({
      ...{ shape: 'sphere', position: [1, 2, 3], rotation: [0, 0, 0], scale: [2, 2, 2] },
      ...{ size: [1, 1, 1], color: '#ff0000', unlit: true, opacity: 1, body: null },
    });
  });

  it('follows an attribute at once, and restores the default when it is removed', async () => {
    const light = (await mount('<game-light></game-light>')).firstChild;
    light.setAttribute('outer-angle', '20');
    expect(light.outerAngle).to.equal(20);
    light.removeAttribute('outer-angle');
    expect(light.outerAngle).to.equal(45);
  });

  it('keeps the attribute as authored when the property changes', async () => {
    const mesh = (await mount('<game-mesh position="1 2 3"></game-mesh>')).firstChild;
    mesh.position = [0.1, 5, 6];
    expect(mesh.position).to.deep.equal([0.1, 5, 6]);
    mesh.position = '7, 8, 9';
    expect(mesh.position).to.deep.equal([7, 8, 9]);
    expect(mesh.getAttribute('position')).to.equal('1 2 3');
    mesh.setAttribute('position', '1 2 3');
    expect(mesh.position).to.deep.equal([1, 2, 3]);
  });

  it('reads a rotation back as it was written', async () => {
    const mesh = (await mount('<game-mesh rotation="120 270 0"></game-mesh>')).firstChild;
    expect(mesh.rotation).to.deep.equal([120, 270, 0]);
    mesh.rotation = [0, 400, 0];
    expect(mesh.rotation).to.deep.equal([0, 400, 0]);
  });

  it('takes an array as it takes the same numbers in text, and refuses a bad one', async () => {
    const [byArray, byText] = (await mount('<game-entity></game-entity>'.repeat(2))).children;
    const values = { position: [1, 2, 3], rotation: [10, 20, 30], scale: [2, 3, 4] };
    for (const [name, value] of Object.entries(values)) {
      byArray[name] = value;
      byText[name] = value.join(' ');
      byArray[name] = [1, NaN, 1];
      await nextTask();
      expectProblem('invalid-value', name);
      expect([byArray[name], byText[name]]).to.deep.equal([value, value]);
    }
  });

  it('takes "false" as false, except for hidden', async () => {
    const world = await mount(
      '<game-light shadows="false" hidden="false" mesh="false"></game-light>',
    );
    const { shadows, hidden, mesh } = world.firstChild;
    expect({ shadows, hidden, mesh }).to.deep.equal({ shadows: false, hidden: true, mesh: null });
  });

  it('adds and removes a component on any tag', async () => {
    const entity = (await mount('<game-entity light-intensity="7"></game-entity>')).firstChild;
    expect([entity.light, entity.lightIntensity]).to.deep.equal(['directional', 7]);
    entity.light = 'spot';
    expect([entity.light, entity.lightIntensity]).to.deep.equal(['spot', 7]);
    entity.removeAttribute('light-intensity');
    expect(entity.light).to.equal(null);
    entity.lightRange = 4;
    entity.light = 'point';
    expect([entity.light, entity.lightRange]).to.deep.equal(['point', 4]);
    entity.light = null;
    expect(entity.light).to.equal(null);
  });

  it('keeps properties that were set before the tag was connected', async () => {
    const world = await mount('');
    const mesh = document.createElement('game-mesh');
    const reused = [1, 2, 3];
    Object.assign(mesh, { position: reused, color: 'blue', roughness: '0.25' });
    reused.fill(0);
    expect([mesh.entity, mesh.position]).to.deep.equal([null, [1, 2, 3]]);
    world.append(mesh);
    expect(mesh.entity).to.be.a('number');
    expect([mesh.position, mesh.color, mesh.roughness]).to.deep.equal([[1, 2, 3], '#0000ff', 0.25]);
  });

  it('keeps properties that were set before the upgrade, over the attribute', async () => {
    const world = await mount('');
    const template = document.createElement('template');
    template.innerHTML = '<game-mesh position="9 9 9"></game-mesh>';
    const mesh = template.content.firstChild;
    mesh.position = '1 2 3';
    world.append(mesh);
    expect(worldPosition(mesh)).to.deep.equal([1, 2, 3]);
  });

  it('reads what an editor has done to quotes, spaces and minus signs', async () => {
    const world = await mount('<game-mesh position=“−1 2 –3″ size="4\u00a05\u00a06" color=‘red’>');
    const { position, size, color } = world.firstChild;
    expect([position, size, color]).to.deep.equal([[-1, 2, -3], [4, 5, 6], '#ff0000']);
  });
});

describe('bad input', () => {
  it('warns once, suggests the nearest name and keeps the default', async () => {
    const world = await mount('<game-mesh shape="spere"></game-mesh>');
    world.firstChild.setAttribute('shape', 'spere');
    world.step(3);
    const problem = expectProblem('invalid-value', '<game-mesh>', 'shape', 'cone', '"sphere"?');
    expect(problem.element).to.equal(world.firstChild);
    expect(world.firstChild.shape).to.equal('box');
  });

  it('leaves an entity where it is when a script assigns NaN or infinity', async () => {
    const world = await mount('<game-mesh position="1 2 3"></game-mesh>');
    for (const bad of [[NaN, 0, 0], [0, Infinity, 0], [1e30, 0, 0], [1, 2], {}]) {
      world.firstChild.position = bad;
      world.step();
      expectProblem('invalid-value', 'position');
      expect(world.firstChild.position).to.deep.equal([1, 2, 3]);
    }
  });

  it('points out misspelt attributes and tags, and leaves foreign attributes alone', async () => {
    await mount('<game-mesh postion="1 2 3" data-x="1" x-show="a" v-cloak class="b"></game-mesh>');
    expectProblem('unknown-attribute', '"postion"', '"position"?');
    await mount('<game-modle></game-modle>');
    expectProblem('unknown-tag', '<game-modle>', '"game-model"?');
    await mount('', { 'tone-mapping': 'acse' });
    expectProblem('invalid-value', '<game-world>', '"aces"?');
  });

  it('explains a tag that has landed outside its world', async () => {
    await mount('');
    const page = addToPage('<p><game-world renderer="none"><p><game-entity><game-mesh>');
    await nextTask();
    expect(expectProblem('no-world', '<p>').element).to.equal(page.querySelector('game-entity'));
  });

  it('shows markup in a message as text', async () => {
    await mount('<game-mesh color="&lt;img src=x onerror=alert(1)&gt;"></game-mesh>');
    expect(takeProblems()[0].message).to.contain('<img src=x');
    expect(document.querySelector('img')).to.equal(null);
  });
});

describe('the tree', () => {
  it('places children by their parents, through wrappers', async () => {
    const world = await mount(`
      <p><game-entity position="10 0 0" rotation="0 90 0" scale="2"><br>
        <span><game-entity id="child" position="0 0 -1"></game-entity></span>
      </game-entity></p>`);
    expectNear(worldPosition(world.querySelector('#child')), [8, 0, 0]);
  });

  it('applies yaw, then pitch, then roll', async () => {
    const world = await mount(
      '<game-entity rotation="30 90 45"><game-entity position="0 0 -2"></game-entity></game-entity>',
    );
    expectNear(worldPosition(world.firstChild.firstChild), [-Math.sqrt(3), 1, 0]);
  });

  it('finds tags that a framework renders into a shadow root', async () => {
    const world = await mount('<game-entity position="0 5 0"><div></div></game-entity>');
    const root = world.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<game-entity position="1 0 0"></game-entity>';
    expectNear(worldPosition(root.firstChild), [1, 5, 0]);
  });

  it('adds and removes whole subtrees', async () => {
    const world = await mount('');
    world.innerHTML = '<game-entity><game-mesh></game-mesh><game-light></game-light></game-entity>';
    expect(world.stats.entities).to.equal(3);
    const mesh = world.querySelector('game-mesh');
    world.firstChild.remove();
    await world.settled();
    expect([world.stats.entities, mesh.entity]).to.deep.equal([0, null]);
  });

  it('keeps the entity and its live state when a tag moves within one task', async () => {
    const world = await mount(
      '<game-entity position="0 10 0"></game-entity><game-mesh></game-mesh>',
    );
    const [group, mesh] = world.children;
    const { entity } = mesh;
    mesh.position = [1, 2, 3];
    mesh.remove();
    await Promise.resolve();
    group.append(mesh);
    expectNear(worldPosition(mesh), [1, 12, 3]);
    expect(mesh.entity).to.equal(entity);
  });

  it('lets a parent and its child change places', async () => {
    const world = await mount(
      '<game-entity position="1 0 0"><game-entity position="0 1 0"></game-entity></game-entity>',
    );
    const outer = world.firstChild;
    const inner = outer.firstChild;
    world.append(inner);
    inner.append(outer);
    expectNear(worldPosition(inner), [0, 1, 0]);
    expectNear(worldPosition(outer), [1, 1, 0]);
  });

  it('starts afresh when a tag comes back later', async () => {
    const world = await mount('<game-mesh position="1 1 1"></game-mesh>');
    const mesh = world.firstChild;
    mesh.position = [5, 5, 5];
    mesh.remove();
    await nextTask();
    world.append(mesh);
    expect(mesh.position).to.deep.equal([1, 1, 1]);
  });

  it('carries live state into another world', async () => {
    const [from, to] = [await mount('<game-mesh></game-mesh>'), await mount('')];
    const mesh = from.firstChild;
    Object.assign(mesh, { position: [1, 2, 3], color: 'red' });
    to.append(mesh);
    expect([from.stats.entities, to.stats.entities]).to.deep.equal([0, 1]);
    expect([worldPosition(mesh), mesh.color]).to.deep.equal([[1, 2, 3], '#ff0000']);
  });
});
