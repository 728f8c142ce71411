import { declareComponent, defineGameExtension, defineSceneExtension, field } from '../../core.ts';
import { Stage } from '../../render.ts';
import { Audio, USUAL_FADE } from './game-audio.ts';

const level = { default: 1, min: 0, max: 10 };

/** The component of `<game-sound>`. Systems start and stop it through `SoundRequests`. */
export const Sound = declareComponent({
  name: 'sound',
  help: 'A sound effect, which `play()` starts.',
  fields: {
    src: field.asset({ type: 'audio', help: 'A sound file, such as .ogg, .mp3 or .wav.' }),
    volume: field.number({ ...level, help: 'Multiplies its amplitude.' }),
    rate: field.number({ default: 1, min: 0.05, max: 20, help: 'Multiplies its speed and pitch.' }),
    loop: field.flag({ help: 'Repeats until it is stopped.' }),
    autoplay: field.flag({ help: 'Starts by itself.' }),
    positional: field.flag({ help: 'Comes from where the entity is, as heard from the camera.' }),
    near: field.number({
      default: 2,
      min: 0.001,
      unit: 'm',
      help: 'A positional sound is at full volume within this distance.',
    }),
    far: field.number({
      default: 50,
      min: 0.001,
      unit: 'm',
      help: 'A positional sound is silent beyond this distance.',
    }),
  },
});

export const Music = defineSceneExtension({
  name: 'music',
  fields: {
    src: field.asset({ type: 'audio', help: 'The track that loops while the scene is current.' }),
    volume: field.number({ ...level, help: 'Multiplies the track’s amplitude.' }),
    change: field.flag({
      default: true,
      help: 'Entering the scene changes the music. If false, a track that is playing goes on.',
    }),
  },
  init: () => ({ src: '', volume: 1 }),
  start({ scene: { ecs }, settings }, seen) {
    Object.assign(seen, settings);
    if (!ecs.resources.get(Stage).isOverlay) ecs.resources.get(Audio).enter(settings);
  },
  update({ scene: { ecs }, settings }, seen) {
    if (seen.src === settings.src && seen.volume === settings.volume) return;
    Object.assign(seen, settings);
    if (!ecs.resources.get(Stage).isOverlay) ecs.resources.get(Audio).cue(settings, USUAL_FADE);
  },
});

export const Volume = defineGameExtension({
  name: 'volume',
  fields: {
    master: field.number({ ...level, help: 'Multiplies all sound.' }),
    music: field.number({ ...level, help: 'Multiplies the music.' }),
    effects: field.number({ ...level, help: 'Multiplies every `<game-sound>`.' }),
  },
});

export const Muted = defineGameExtension({
  name: 'muted',
  fields: { on: field.flag({ help: 'Silences the game. The mute button sets its property.' }) },
});
