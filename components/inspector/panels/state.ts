import { html, nothing } from 'lit';
import { type Entity, join, type Storage, type World } from '../../../src/ecs/index.ts';
import { PlayerMotion } from '../../../src/features/player/components.ts';
import { valueOfText, writeVariable } from '../../../src/game/rules/variables.ts';
import type { SceneBinding } from '../../../src/game/scenes/scene-binding.ts';
import { components } from '../../../src/runtime/define-component.ts';
import type { Editor } from '../model/editor.ts';
import { CodeEntity, nameOf, type SceneNode } from '../model/nodes.ts';
import { shownValue } from '../ui/directives.ts';
import type { Panel } from '../ui/dock.ts';

const MAX_ROWS = 100;

interface Machine {
  readonly node: SceneNode;
  readonly name: string;
  readonly state: string;
  readonly time: number;
}

type InState = { readonly state: string; readonly time: number };

const members = new WeakMap<object, ReturnType<typeof join>>();

function entitiesWith(world: World, storage: Storage<InState>): Entity[] {
  const all = members.get(storage) ?? join(storage);
  members.set(storage, all);
  const { count, indices } = all.read();
  return Array.from({ length: Math.min(count, MAX_ROWS) }, (_, i) => world.entityAt(indices[i]));
}

function machinesOf(binding: SceneBinding): Machine[] {
  const { world } = binding;
  const declared = components.declarations.filter(
    ({ fields }) => fields.state?.choices && fields.time,
  );
  return [PlayerMotion, ...declared].flatMap((type) => {
    const storage = world.storage<unknown>(type) as Storage<InState>;
    return entitiesWith(world, storage).map((entity) => {
      const { state, time } = storage.get(entity) as InState;
      const node = binding.elementOf(entity) ?? CodeEntity.of(world, entity);
      return { node, name: type === PlayerMotion ? 'player' : type.name, state, time };
    });
  });
}

function describe(value: unknown): string {
  try {
    return JSON.stringify(value)?.slice(0, 200) ?? String(value);
  } catch {
    return typeof value;
  }
}

/** The game's variables, and the state of each state machine. */
export class StatePanel implements Panel {
  readonly title = 'State';
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  render(): unknown {
    const editor = this.#editor;
    const variables = Object.entries(editor.world.game.context.vars).slice(0, MAX_ROWS);
    const machines = editor.bindings.flatMap(machinesOf).slice(0, MAX_ROWS);
    const none = (text: string, columns: number): unknown =>
      html`<tr>
        <td class="none" colspan=${columns}>${text}</td>
      </tr>`;
    return html`<div class="scroll halves" tabindex="0" role="group" aria-label="Live state">
      <table>
        <tr>
          <th>Variable</th>
          <th>Value</th>
        </tr>
        ${variables.map(
          ([name, value]) =>
            html`<tr>
              <td>${name}</td>
              <td>${this.#value(name, value)}</td>
            </tr>`,
        )}
        ${variables.length === 0 ? none('The game has no variables.', 2) : nothing}
      </table>
      <table>
        <tr>
          <th>Entity</th>
          <th>State machine</th>
          <th>State</th>
          <th class="figure">For</th>
        </tr>
        ${machines.map(
          ({ node, name, state, time }) =>
            html`<tr>
              <td>
                <button type="button" class="link" @click=${() => editor.select([node])}>
                  ${nameOf(node)}
                </button>
              </td>
              <td>${name}</td>
              <td><span class="chip">${state}</span></td>
              <td class="figure">${time.toFixed(1)} s</td>
            </tr>`,
        )}
        ${machines.length === 0 ? none('No state machine is running.', 4) : nothing}
      </table>
    </div>`;
  }

  #value(name: string, value: unknown): unknown {
    if (!/^(number|string|boolean)$/.test(typeof value)) return describe(value);
    const { history, world } = this.#editor;
    const onChange = (event: Event): void => {
      const next = valueOfText((event.target as HTMLInputElement).value);
      history.add(`Set ${name}`, {
        apply: () => writeVariable(world.game.context.vars, name, next),
        revert: () => writeVariable(world.game.context.vars, name, value),
      });
      history.commit();
    };
    return html`<input
      type="text"
      aria-label=${name}
      ${shownValue(String(value))}
      @change=${onChange}
    />`;
  }
}
