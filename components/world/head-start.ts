// The engine learns what a world needs only once it has arrived itself. What is plain from the
// markup is asked for alongside it, which saves round trips. The engine reports any failure.
import type { EarlyRequests } from '../../src/assets/early-requests.ts';
import { needsExtras } from '../../src/assets/gltf-peek.ts';
import { fetchBackEnd } from '../../src/gpu/head-start.ts';
import type { WorldSettings } from '../markup/world-fields.ts';

type World = HTMLElement & Pick<WorldSettings, 'renderer'>;

/** More would slow the engine's own download, and with it the progress bar. */
const MAX_MODELS = 4;
/** Any other needs the engine to read it as it was meant. */
const PLAIN_MODEL_URL = /^(https?:\/\/[\w.-]+(:\d+)?)?[\w%./-]+\.gl(b|tf)$/;
const LOCAL_LIGHTS = 'game-light:is([type=point], [type=spot])';
const BODIES = 'game-player, [body=fixed], [body=dynamic], [body=kinematic]';

/** Later worlds find the engine there, and perhaps their files too. */
let isFirstWorld = true;

const fetchExtras = (): Promise<unknown> => import('../../src/render/extras.ts');

function codeFor(world: World, hasOneScene: boolean): unknown[] {
  const { renderer } = world;
  const draws = renderer !== 'none';
  const has = (selector: string): boolean => hasOneScene && world.querySelector(selector) !== null;
  return [
    draws && import('../../src/render/renderer.ts'),
    draws && fetchBackEnd(renderer),
    draws && has(LOCAL_LIGHTS) && fetchExtras(),
    has('game-model') && import('./with-models.ts'),
    has(BODIES) && import('./with-physics.ts'),
  ];
}

function requestModels(world: World, requests: EarlyRequests): void {
  for (const tag of world.querySelectorAll('game-model')) {
    if (requests.size === MAX_MODELS) return;
    const src = tag.getAttribute('src') ?? '';
    if (!PLAIN_MODEL_URL.test(src) || !URL.canParse(src, document.baseURI)) continue;
    const url = new URL(src, document.baseURI).href;
    if (requests.has(url)) continue;
    const controller = new AbortController();
    const response = fetch(url, { signal: controller.signal, priority: 'low' });
    response
      .then(
        async (start) => world.renderer !== 'none' && (await needsExtras(start)) && fetchExtras(),
      )
      .catch(() => undefined);
    requests.set(url, { response, controller });
  }
}

/** Adds the requests that it makes for files to `requests`. */
export function headStart(world: World, requests: EarlyRequests): void {
  if (!isFirstWorld) return;
  isFirstWorld = false;
  // Of several scenes, only the engine can tell which comes first.
  const hasOneScene = world.querySelectorAll('game-scene').length < 2;
  void Promise.allSettled(codeFor(world, hasOneScene));
  if (hasOneScene) requestModels(world, requests);
}

/** Gives up the requests that the engine has not taken. */
export function abandon(requests: EarlyRequests): void {
  for (const { controller } of requests.values()) controller.abort();
  requests.clear();
}
