// GLSL joins a texture with its sampler, and naga does not tell which it joined. So this follows
// textures and samplers from an entry point, through any calls, to where they are sampled.
import { withoutComments } from '../preprocess.ts';

interface WgslFunction {
  /** The parameters that are textures or samplers, in order. */
  readonly handles: string[];
  readonly body: string;
}

/** A group and a binding, as `1_3`. */
type Place = string;

const handleType = String.raw`\s*:\s*(?:texture_|sampler)`;
const handleVariable = new RegExp(
  String.raw`((?:@\w+\s*\([^)]*\)\s*)+)var\s+(\w+)${handleType}`,
  'g',
);
const handleParameter = new RegExp(String.raw`(\w+)${handleType}`, 'g');

function globalHandles(code: string): Map<string, Place> {
  return new Map(
    Array.from(code.matchAll(handleVariable), ([, attributes, name]) => [
      name,
      [/@group\s*\(\s*(\d+)/, /@binding\s*\(\s*(\d+)/]
        .map((pattern) => pattern.exec(attributes)?.[1])
        .join('_'),
    ]),
  );
}

function functionsOf(code: string): Map<string, WgslFunction> {
  const functions = new Map<string, WgslFunction>();
  for (const text of code.split(/\bfn\s+/).slice(1)) {
    const start = text.indexOf('{');
    const parameters = text.slice(0, start).matchAll(handleParameter);
    const handles = Array.from(parameters, (match) => match[1]);
    functions.set(text.split(/\W/, 1)[0], { handles, body: text.slice(start) });
  }
  return functions;
}

/** Each call in `body`, with those of its arguments that are textures or samplers. */
function* callsIn(body: string, scope: Map<string, Place>): Generator<[string, Place[]]> {
  const open: [string, Place[]][] = [];
  for (const [token, name = '', opens] of body.matchAll(/(\.?\w+)?\s*(\()|\.?\w+|\)/g)) {
    const place = scope.get(token);
    if (opens) open.push([name, []]);
    else if (token === ')') yield* open.splice(-1);
    else if (place) open.at(-1)?.[1].push(place);
  }
}

/** From the place of each texture that an entry point samples to the place of its sampler. */
export function samplerPairs(wgsl: string, entryPoint: string): Map<Place, Place> {
  const code = withoutComments(wgsl);
  const globals = globalHandles(code);
  const functions = functionsOf(code);
  const pairs = new Map<Place, Place>();
  const visited = new Set<string>();

  function visit(name: string, places: Place[]): void {
    if (name.startsWith('textureSample')) pairs.set(places[0], places[1]);
    const callee = functions.get(name);
    if (!callee || visited.has(`${name}(${places})`)) return;
    visited.add(`${name}(${places})`);
    const scope = new Map(globals);
    callee.handles.forEach((parameter, index) => scope.set(parameter, places[index]));
    for (const call of callsIn(callee.body, scope)) visit(...call);
  }

  visit(entryPoint, []);
  return pairs;
}
