import { expect } from 'chai';
import { imageOf, serve } from '../../support/files.js';
import { expectColor } from '../../support/pixels.js';
import { CAMERA, set, shot } from '../../support/shot.js';
import { addToPage, expectProblem, mount, onEachRenderer } from '../../support/world.js';

const faces = ['red', 'lime', 'blue', 'yellow', 'cyan', 'magenta'];
const stage = (attributes) =>
  `<game-scene ${attributes}>${CAMERA}<game-light intensity="0"></game-light>
    <game-mesh roughness="1"></game-mesh></game-scene>`;

async function serveSkies() {
  const files = {};
  for (const color of faces) files[`${color}.png`] = await imageOf([color]);
  // One pixel with twice as much green as white has.
  const header = new TextEncoder().encode('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n');
  files['green.hdr'] = Uint8Array.of(...header, 0, 128, 0, 130);
  const served = serve(files);
  return { ...served, cube: faces.map((color) => `${served.folder}${color}.png`).join(', ') };
}

it('loads a sky’s six faces with their scene, and refuses another number', async () => {
  const { cube, requests } = await serveSkies();
  const world = await mount(
    `<game-scene></game-scene><game-scene name="b" sky="${cube}"></game-scene>`,
  );
  const [first, second] = world.querySelectorAll('game-scene');
  await second.load();
  expect(requests).to.have.members(faces.map((color) => `${color}.png`));
  expect(second.sky).to.deep.equal(cube.split(', '));
  first.setAttribute('sky', 'a.png, b.png');
  await world.settled();
  expectProblem('invalid-value', '1 or 6', 'It was given 2.');
});

it('does not split a list within a data URL', () => {
  const url = 'data:image/png;base64,AAAA';
  const holder = addToPage(`<game-scene sky="${Array(6).fill(url)}"></game-scene>`);
  expect(holder.firstElementChild.sky).to.deep.equal(Array(6).fill(url));
});

onEachRenderer((draw) => {
  it('shows a panorama that lights the scene, and follows a reload', async () => {
    const { folder, files } = await serveSkies();
    const world = await draw(stage(`sky="${folder}red.png"`));
    const picture = await shot(world);
    for (const x of [0.1, 0.5]) expectColor(picture.at(x, 0.5), [255, 0, 0], 6);
    files['red.png'] = files['blue.png'];
    await world.assets.reload(`${folder}red.png`);
    expectColor((await shot(world)).at(0.5, 0.5), [0, 0, 255], 6);
    world.querySelector('game-scene').environment = 'none';
    const unlit = await shot(world);
    expectColor([...unlit.at(0.1, 0.5), ...unlit.at(0.5, 0.5)], [0, 0, 255, 0, 0, 0]);
  });

  it('shows six faces', async () => {
    const world = await draw(stage(`sky="${(await serveSkies()).cube}"`));
    world.querySelector('game-mesh').hidden = true;
    expectColor((await shot(world)).at(0.5, 0.5), [255, 0, 255], 40);
    world.querySelector('game-camera').rotation = [90, 0, 0];
    expectColor((await shot(world)).at(0.5, 0.5), [0, 0, 255], 40);
  });

  it('lights by an environment in place of the sky, and beside ambient light', async () => {
    const { folder } = await serveSkies();
    const world = await draw(
      stage(`sky="${folder}red.png" environment="${folder}green.hdr" environment-intensity="0.25"`),
    );
    const scene = world.querySelector('game-scene');
    const picture = await shot(world);
    expectColor([...picture.at(0.1, 0.5), ...picture.at(0.5, 0.5)], [255, 0, 0, 0, 188, 0], 6);
    scene.ambient = 'blue';
    expectColor((await shot(world)).at(0.5, 0.5), [0, 188, 255], 6);
    set(scene, { environment: null });
    expectColor((await shot(world)).at(0.5, 0.5), [0, 0, 255], 6);
  });

  it('keeps the default sky when a file fails', async () => {
    const { folder } = serve({});
    const world = await draw(stage(''));
    const before = await shot(world);
    for (const name of ['sky', 'environment']) {
      set(world.querySelector('game-scene'), { [name]: `${folder}${name}.hdr` });
      expect((await shot(world)).differenceFrom(before)).to.equal(0);
      expect(expectProblem('http-error', `${name}.hdr`).severity).to.equal('error');
    }
  });
});
