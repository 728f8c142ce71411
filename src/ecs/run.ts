import type { Access, NoAccess, System, SystemData } from './system.ts';
import { SystemInstance } from './system-instance.ts';
import type { World } from './world.ts';

/** Sets a system up, runs it once and disposes of it. Its errors and undeclared access throw. */
export function runSystem(world: World, system: System): void {
  const instance = new SystemInstance(world, system, true);
  try {
    instance.run();
  } finally {
    instance.dispose();
  }
}

/** Runs a function as a system, and returns its result. */
export function runWith<Result, Read extends Access = NoAccess, Write extends Access = NoAccess>(
  world: World,
  access: { readonly read?: Read; readonly write?: Write },
  closure: (data: SystemData<Read, Write>) => Result,
): Result {
  let result: Result | undefined;
  runSystem(world, { ...access, name: 'closure', run: (data) => (result = closure(data)) });
  return result as Result;
}
