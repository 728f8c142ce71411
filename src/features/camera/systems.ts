import { defineSystem } from '../../core.ts';
import { resource } from '../../ecs/index.ts';
import { Input } from '../input/components.ts';
import { Chooser } from './chooser.ts';
import { Camera, Viewpoint } from './components.ts';
import { Director } from './director.ts';
import { SwitchCamera } from './intents.ts';
import { Orbit } from './orbit.ts';

const Choosing = resource('camera-choice', (scene) => new Chooser(scene), { transient: true });
const DefaultView = resource('default-view', () => new Orbit());

const NO_SWITCHES = [] as const;
const RADIANS_PER_PIXEL = 0.008;
const RADIANS_PER_TICK = 0.03;

defineSystem({
  name: 'orbit',
  read: { input: Input, cameras: Camera },
  write: { orbit: DefaultView },
  run({ input, cameras, orbit }) {
    if (cameras.count > 0) return;
    const { drag, move, look, pointer } = input;
    orbit.turn(
      (move.x - look.x) * RADIANS_PER_TICK - drag.x * RADIANS_PER_PIXEL,
      (move.y - look.y) * RADIANS_PER_TICK - drag.y * RADIANS_PER_PIXEL,
      pointer.wheel * 0.001,
    );
  },
});

defineSystem({
  name: 'camera',
  phase: 'prepare',
  after: ['transform'],
  read: { switches: SwitchCamera },
  write: { chooser: Choosing },
  run: ({ switches, chooser }) => chooser.update(switches.read()),
});

defineSystem({
  name: 'camera',
  write: { chooser: Choosing },
  run: ({ chooser }) => chooser.takeHeading(),
});

defineSystem({
  name: 'camera',
  phase: 'draw',
  after: ['transform'],
  read: { viewpoint: Viewpoint },
  write: { orbit: DefaultView, chooser: Choosing },
  setup: ({ orbit }, scene) => new Director(scene, orbit),
  run({ viewpoint, chooser }, director) {
    // A camera that a system has made since `prepare` began exists only now.
    if (!viewpoint.camera) chooser.update(NO_SWITCHES);
    director.update();
  },
});
