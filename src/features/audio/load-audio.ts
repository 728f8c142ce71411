// A sound file brings the code that plays it, so that music needs no entity to ask for that.
import './systems.ts';
import { AssetError, type Loader } from '../../core.ts';

/** What most devices play at. Any other resamples as it plays. */
const SAMPLE_RATE = 48_000;

export const loadAudio: Loader<AudioBuffer> = async (bytes, { url }) => {
  // An offline context needs no gesture. Decoding empties the buffer that it is given.
  const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE);
  try {
    return await decoder.decodeAudioData(bytes.slice().buffer);
  } catch {
    const cause = 'it is damaged, or no sound that this browser decodes. All play MP3 and WAV.';
    throw new AssetError('invalid-audio', url, cause);
  }
};
