// The UI that only a game with a player or sound downloads.
export { PlayUi } from './play-ui.ts';
export { TouchControls } from './touch-controls.ts';
