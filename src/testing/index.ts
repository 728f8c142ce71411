// game-elements/testing: tests a game in a browser, under any runner.
// The built-in systems come first, as they do in a game.
import '../engine.ts';

export type { GameUnderTest } from './game-under-test.ts';
export { type Comparison, Picture, PictureMismatch } from './picture.ts';
export type { TestSetup } from './setup.ts';
export { TestBed, type TestProblem } from './test-bed.ts';
export { testGame } from './test-game.ts';
