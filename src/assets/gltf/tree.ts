import type { Model } from '../model.ts';
import { indexInto, type Json, list, object, Refusal, text } from './json.ts';
import { checkLimit } from './limits.ts';

export interface Tree extends Pick<Model, 'scenes' | 'defaultScene'> {
  readonly parents: Int32Array;
  readonly children: readonly (readonly number[])[];
}

/** Orders the nodes so that each comes after all that list it, without recursion. */
function parentsFirst(children: readonly (readonly number[])[]): number[] {
  const waiting = new Uint32Array(children.length);
  for (const listed of children) for (const child of listed) waiting[child]++;
  const order = [...children.keys()].filter((node) => !waiting[node]);
  for (const node of order) {
    for (const child of children[node]) if (--waiting[child] === 0) order.push(child);
  }
  if (order.length === children.length) return order;
  const stuck = waiting.findIndex(Boolean);
  throw new Refusal(`its nodes form a cycle, at or above nodes[${stuck}].`);
}

/** Reads the hierarchy and the scenes. A node that is listed twice keeps one place. */
export function readTree(json: Json): Tree {
  const nodesIn = (value: unknown): number[] => list(value).map((i) => indexInto(json, 'nodes', i));
  const listed = list(json.nodes).map((node) => nodesIn(object(node).children));
  const parents = new Int32Array(listed.length).fill(-1);
  const depths = new Uint32Array(listed.length).fill(1);
  const tops = Uint32Array.from(listed.keys());
  const children = listed.map((): number[] => []);
  for (const node of parentsFirst(listed)) {
    checkLimit('levels of nested nodes', depths[node]);
    for (const child of listed[node]) {
      if (parents[child] >= 0) continue;
      parents[child] = node;
      depths[child] = depths[node] + 1;
      tops[child] = tops[node];
      children[node].push(child);
    }
  }

  const scenes = list(json.scenes).map((scene) => ({
    name: text(object(scene).name),
    roots: [...new Set(nodesIn(object(scene).nodes).map((node) => tops[node]))],
  }));
  if (!scenes.length) scenes.push({ name: '', roots: [...new Set(tops)] });
  const defaultScene = Math.max(0, [...scenes.keys()].indexOf(Number(json.scene)));
  return { parents, children, scenes, defaultScene };
}
