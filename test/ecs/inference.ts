// Never run: types.node.test.js compiles it. A wrong inference is a compile error.
import {
  type Access,
  buildEntity,
  bundle,
  type ColumnLayout,
  columns,
  component,
  type ComponentType,
  dense,
  Entities,
  type Entity,
  flags,
  group,
  hashMap,
  intent,
  join,
  Lazy,
  maybe,
  type NoAccess,
  not,
  optional,
  parallelSystem,
  resource,
  runWith,
  system,
  type System,
  type SystemOptions,
  World,
} from '../../src/ecs/index.ts';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(proof: Same<A, B>): void };

const Body = component(
  'body',
  columns({ mass: Float32Array, position: [Float64Array, 3], label: Array<string>, any: Array }),
);
const Health = component('health', dense<{ points: number }>());
const Name = component('name', hashMap<string>());
const Frozen = component('frozen', flags());
const Clock = resource('clock', () => ({ seconds: 0 }));
const Hit = intent<{ target: Entity }>('hit');

system({
  name: 'reader',
  read: { body: Body, health: Health, clock: Clock, hits: Hit, entities: Entities, no: Frozen },
  setup: ({ body, health, no }) => ({ rows: join(health, not(no), maybe(body)) }),
  run(data, { rows }) {
    typeOf(data.body.columns.mass[0]).is<number>(true);
    typeOf(data.hits.read()).is<readonly { target: Entity }[]>(true);
    for (const [entity, health, body] of rows) {
      typeOf(entity).is<Entity>(true);
      typeOf(health).is<Readonly<{ points: number }>>(true);
      typeOf(body?.position).is<number[] | undefined>(true);
      // @ts-expect-error A read storage takes no insertions.
      data.health.insert(entity, health);
      // @ts-expect-error Deleting needs `write`.
      data.entities.delete(entity);
    }
    // @ts-expect-error A read column is read-only.
    data.body.columns.mass[0] = 1;
    // @ts-expect-error A read resource is read-only.
    data.clock.seconds = 1;
    // @ts-expect-error A reader cannot send.
    data.hits.send({});
    // @ts-expect-error It was not declared.
    typeOf(data.name);
  },
});

system({
  name: 'writer',
  write: { body: Body, name: Name, no: Frozen, clock: optional(Clock), hits: Hit, all: Entities },
  run({ body, name, no, clock, hits, all }, state) {
    const entity = all.create();
    typeOf(state).is<undefined>(true);
    typeOf(body.columns.position).is<Float64Array>(true);
    typeOf(body.columns.label).is<string[]>(true);
    typeOf(body.columns.any).is<unknown[]>(true);
    typeOf(name.get(entity)).is<string | undefined>(true);
    typeOf(clock).is<{ seconds: number } | undefined>(true);
    body.insert(entity, { position: new Float32Array(3) });
    no.insert(entity);
    hits.send({ target: entity });
    // @ts-expect-error A number is not an entity.
    hits.send({ target: 1 });
    // @ts-expect-error The field is a number.
    body.insert(entity, { mass: 'heavy' });
  },
});

function phased<Read extends Access = NoAccess, Write extends Access = NoAccess, State = undefined>(
  options: SystemOptions<Read, Write, State> & { phase: string },
): System & { phase: string } {
  return { ...system(options), phase: options.phase };
}

phased({
  name: 'wrapped',
  phase: 'tick',
  read: { clock: Clock },
  setup: () => 'state',
  run({ clock }, state) {
    typeOf(clock.seconds).is<number>(true);
    typeOf(state).is<string>(true);
  },
});

declare const layout: ColumnLayout;
const Dynamic = component('dynamic', columns(layout));
export const erased: ComponentType[] = [Body, Health, Name, Frozen, Dynamic];
const world = new World();
world.storage(Dynamic).insert(world.create(), { anything: 'at all' });
// @ts-expect-error The value must be of the resource's type.
world.resources.insert(Clock, { minutes: 1 });

buildEntity(world).with(Frozen).with(Body, { mass: 1 }).with(Name, 'crate').build();
// @ts-expect-error Only a flag needs no value.
buildEntity(world).with(Name);
world.resources.get(Lazy).insert(Health, world.create(), { points: 1 });

const Crate = bundle({ name: Name, health: Health, frozen: Frozen });
Crate.spawn(world, { name: 'crate', health: { points: 1 }, frozen: true });
// @ts-expect-error A bundle needs all its values.
Crate.spawn(world, { name: 'crate' });

typeOf(runWith(world, { read: { clock: Clock } }, ({ clock }) => clock.seconds)).is<number>(true);

const fall = parallelSystem({
  name: 'fall',
  read: { clock: Clock, frozen: Frozen },
  write: { body: Body },
  select: ({ body, frozen }) => join(body, not(frozen)),
  run({ body, clock, frozen }, indices, start) {
    body.columns.mass[indices[start]] = frozen.containsIndex(0) ? 0 : clock.seconds;
    // @ts-expect-error A worker cannot change which entities have a component.
    body.clear();
  },
});
group('all', [Body, Clock, Entities, fall, group('inner', [Frozen])]).without(fall);
