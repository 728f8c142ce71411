import { html } from 'lit';
import { DebugView } from '../../../src/features/debug/components.ts';
import { titleCase } from '../model/nodes.ts';
import { button, dropdown } from '../ui/widgets.ts';
import type { Gizmo } from '../viewport/gizmo.ts';

const TOOL_KEYS = { move: 'W', rotate: 'E', scale: 'R' } as const;
export const TOOLS = ['move', 'rotate', 'scale'] as const;
export const toolOfKey = (key: string): (typeof TOOLS)[number] | undefined =>
  TOOLS.find((tool) => TOOL_KEYS[tool] === key.toUpperCase());

const STEPS = {
  move: [0.05, 0.1, 0.25, 0.5, 1, 5].map((step) => [`${step}`, `${step} m`] as const),
  rotate: [1, 5, 15, 45, 90].map((step) => [`${step}`, `${step}°`] as const),
  scale: [0.05, 0.1, 0.25, 0.5].map((step) => [`${step}`, `${step * 100}%`] as const),
};

const VIEW_NAMES: Record<string, string | undefined> = { none: 'Shaded', uvs: 'UVs' };

export interface BarState {
  readonly gizmo: Gizmo;
  isEditing: boolean;
  debugView: string;
  frameSelection(): void;
}

export function viewportBar(state: BarState): unknown {
  const { gizmo, isEditing } = state;
  const disabled = !isEditing;
  const tools = TOOLS.map((tool) =>
    button(titleCase(tool), tool, () => (gizmo.tool = tool), {
      ...{ pressed: gizmo.tool === tool, keys: TOOL_KEYS[tool], disabled },
    }),
  );
  const views = (DebugView.fields.mode.choices ?? []).map(
    (mode) => [mode, VIEW_NAMES[mode] ?? titleCase(mode)] as const,
  );
  const setStep = (step: string): void => {
    gizmo.steps[gizmo.tool] = Number(step);
    gizmo.snaps = true;
  };
  return html`<div class="bar">
    <span class="segments">${tools}</span>
    ${button('Local axes', 'local', () => (gizmo.isLocal = !gizmo.isLocal), { pressed: gizmo.isLocal, disabled })}
    ${button('Snap', 'snap', () => (gizmo.snaps = !gizmo.snaps), { pressed: gizmo.snaps, keys: 'hold Ctrl', disabled })}
    ${dropdown('Snap step', STEPS[gizmo.tool], `${gizmo.steps[gizmo.tool]}`, setStep)}
    ${button('Frame the selection', 'frame', () => state.frameSelection(), { keys: 'F', disabled })}
    <span class="spacer"></span>
    ${dropdown('Debug view', views, state.debugView, (mode) => (state.debugView = mode))}
    <span class="segments">
      ${button('Edit', undefined, () => (state.isEditing = true), { pressed: isEditing })}
      ${button('Game', undefined, () => (state.isEditing = false), { pressed: !isEditing })}
    </span>
  </div>`;
}
