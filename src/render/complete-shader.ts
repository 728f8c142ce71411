// Does for a shader that comes as text what the build does for ours: it adds the library.
import { ShaderError, type ShaderSource } from '../gpu/pipeline.ts';

const INCLUDE = /^[ \t]*#include[ \t]*<(.*)>.*/m;

const libraries: Record<string, () => Promise<{ default: string }>> = {
  frame: () => import('../../shaders/public/frame.wgsl?text'),
  lighting: () => import('../../shaders/public/lighting.wgsl?text'),
  scattering: () => import('../../shaders/public/scattering.wgsl?text'),
  shadow: () => import('../../shaders/public/shadow.wgsl?text'),
  mesh: () => import('../../shaders/public/mesh.wgsl?text'),
  'pass-screen': () => import('../../shaders/public/pass-screen.wgsl?text'),
  'pass-meshes': () => import('../../shaders/public/pass-meshes.wgsl?text'),
};

const completed = new Map<string | ShaderSource, ShaderSource>();

async function withLibrary(source: ShaderSource): Promise<ShaderSource> {
  const library = INCLUDE.exec(source.wgsl)?.[1];
  if (library === undefined) return source;
  if (!Object.hasOwn(libraries, library)) {
    const names = Object.keys(libraries).join(', ');
    throw new ShaderError(`there is no library <${library}>. There are ${names}.`);
  }
  const own = source.wgsl.replace(INCLUDE, '');
  if (INCLUDE.test(own)) throw new ShaderError('a shader can include only one library.');
  // WGSL lets declarations come in any order. At the end, the library moves none of the author's lines.
  return { name: source.name, wgsl: `${own}\n${(await libraries[library]()).default}` };
}

/** The same shader gives the same source, so that a device compiles it once. */
export async function completeShader(
  shader: string | ShaderSource,
  name: string,
): Promise<ShaderSource> {
  const source =
    completed.get(shader) ??
    (await withLibrary(typeof shader === 'string' ? { name, wgsl: shader } : shader));
  // Another call may have finished meanwhile.
  const first = completed.get(shader) ?? source;
  completed.set(shader, first);
  return first;
}

/** What `completeShader` has given for a shader. One that the build made is complete already. */
export function completedShader(shader: string | ShaderSource): ShaderSource | undefined {
  return typeof shader !== 'string' && shader.glsl ? shader : completed.get(shader);
}
