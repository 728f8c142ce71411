import { expect } from 'chai';
import { serve, triangleModel } from '../../support/files.js';
import { inspect } from './support.js';

const GAME = `
  <!-- The rules -->
  <game-var name="coins" value="2"></game-var>
  <game-on event="start" do="hide" target="#panel"></game-on>
  <game-prefab name="crate">
    <game-mesh color="tan">
      <game-light></game-light>
    </game-mesh>
  </game-prefab>

  <game-scene name="yard">
    <game-mesh size="1" id="ball" body position="0 9 0" class="round" data-x="a &amp; b"></game-mesh>
    <game-mesh id="coin"></game-mesh>
    <game-mesh id="crate" prefab="crate"></game-mesh>
    <game-on event="start" do="remove" target="#coin" once></game-on>
    <game-on event="start" do="spawn" target="crate"></game-on>
    <game-on event="start" do="set-attribute" target="#crate" attribute="color" value="red"></game-on>
    <game-on event="start" do="set-attribute" target="#ball" attribute="size" value="3"></game-on>
    <game-hud id="panel">Coins: <b data-var="coins"></b><br> <i data-if="won">Won &lt;3</i></game-hud>
  </game-scene>
`;

describe('Copy HTML', () => {
  it('gives the author’s markup, whatever prefabs, rules and physics have done', async () => {
    const ui = await inspect(GAME);
    ui.world.step(30);
    const { ball, coin, crate } = window;
    expect([ball.position[1] < 8, ball.size[0], coin, crate.color]).to.deep.equal([
      true,
      3,
      undefined,
      '#ff0000',
    ]);
    const opening = '<game-world manual renderer="none" style="width:800px;height:600px">';
    expect(await ui.copied()).to.equal(`${opening}${GAME}</game-world>\n`);

    await ui.settled();
    await ui.select('ball');
    expect(ui.texts('.drift span')[0]).to.match(/^Now 0 7\.\d+ 0$/);
    await ui.enter('Position x', '4');
    await ui.enter('Size x', '2');
    await ui.click('Reset');
    expect([ball.position, ball.size]).to.deep.equal([
      [4, 9, 0],
      [2, 1, 1],
    ]);
  });

  it('is also what Download saves', async () => {
    const ui = await inspect('<game-mesh></game-mesh>', { label: 'My yard/2' });
    const { click } = HTMLElement.prototype;
    let link;
    HTMLAnchorElement.prototype.click = function () {
      link = { name: this.download, href: this.href };
    };
    await ui.click('Download');
    HTMLAnchorElement.prototype.click = click;
    expect(link.name).to.equal('my-yard-2.html');
    expect(await (await fetch(link.href)).text()).to.equal(await ui.copied());
  });

  it('keeps a scene’s src until its file is edited, and then gives both page and file', async () => {
    const { folder, files } = serve({
      'levels/a.html':
        '<game-scene fog="red"><!-- Rock --><game-model id="rock" src="../rock.glb" /></game-scene>',
      'rock.glb': triangleModel(),
    });
    const path = new URL(folder).pathname.slice(1);
    const tag = `<game-scene name="a" src="${path}levels/a.html"></game-scene>`;
    const ui = await inspect(tag);
    expect(await ui.markup()).to.deep.equal([tag]);
    await ui.select('rock');
    await ui.enter('Position x', '2');
    await ui.click('Reset');
    expect([window.rock.position, ui.world.stats.entities]).to.deep.equal([[2, 0, 0], 1]);
    const rock = (src) =>
      `<game-model id="rock" src="${src}rock.glb" position="2 0 0"></game-model>`;
    expect(await ui.markup()).to.deep.equal([
      '<game-scene name="a" fog="red">',
      '<!-- Rock -->',
      rock(path),
      '</game-scene>',
    ]);
    await ui.tab('Markup');
    await ui.enter('File', `${folder}levels/a.html`);
    expect(await ui.copied('Copy this')).to.equal(
      `<game-scene fog="red">\n  <!-- Rock -->\n  ${rock('../')}\n</game-scene>\n`,
    );
    await ui.click('Undo');
    expect(await ui.markup()).to.deep.equal([tag]);

    await ui.click('Duplicate');
    files['levels/a.html'] = '<game-mesh id="fresh" />';
    await ui.world.assets.reload(`${folder}levels/a.html`);
    await ui.settled();
    expect([ui.names(), await ui.markup()]).to.deep.equal([['World', 'a', 'fresh'], [tag]]);
  });
});
