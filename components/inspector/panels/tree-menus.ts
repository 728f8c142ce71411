import { dataTags, entityTags } from '../../../src/runtime/registry.ts';
import { freeName } from '../model/clones.ts';
import type { Editor } from '../model/editor.ts';
import { isTag, kindOfTag, type SceneNode, titleCase } from '../model/nodes.ts';
import { addTag, canHold, duplicate, placeFor, remove } from '../model/structure.ts';
import { iconOfTag } from '../ui/feature-icons.ts';
import type { MenuItem } from '../ui/menu.ts';

export interface ViewActions {
  frameSelection(): void;
  /** Where in the current scene the author is looking, as attribute text. */
  readonly spot: string | undefined;
}

type Offer = [label: string, tag: string, attributes?: Record<string, string>];

function offers(editor: Editor): Offer[][] {
  const named = (tag: string): Offer => {
    const kind = kindOfTag(tag);
    const needsName = /^(scene|prefab|var)$/.test(kind);
    const label = { var: 'Variable', on: 'Rule', hud: 'HUD' }[kind] ?? titleCase(kind);
    return [label, tag, needsName ? { name: freeName(editor, 'name', kind) } : {}];
  };
  const prefabs = [...editor.world.element.querySelectorAll('game-prefab[name]')].map(
    (tag): Offer => {
      const prefab = tag.getAttribute('name') ?? '';
      const root = tag.childElementCount === 1 ? (tag.firstElementChild?.localName ?? '') : '';
      return [`Instance of ${prefab}`, entityTags.has(root) ? root : 'game-entity', { prefab }];
    },
  );
  const shapes = ['sphere', 'cylinder', 'plane'].map((shape): Offer => [
    titleCase(shape),
    'game-mesh',
    { shape },
  ]);
  return [
    [['Box', 'game-mesh'], ...shapes],
    [...entityTags.keys()].filter((tag) => tag !== 'game-mesh').map(named),
    ['game-scene', ...dataTags.keys()].filter((tag) => tag !== 'game-item').map(named),
    prefabs,
  ];
}

/** With a `parent`, the new tag goes inside that. */
export function addItems(editor: Editor, view: ViewActions, parent?: Element): MenuItem[] {
  const { director, element: world } = editor.world;
  return offers(editor).flatMap((group, groupIndex) =>
    group.map(([label, tag, attributes = {}], i) => ({
      label,
      icon: iconOfTag(attributes.prefab ? 'game-prefab' : tag),
      startsGroup: groupIndex > 0 && i === 0,
      disabled: parent && !canHold(parent, tag),
      run() {
        const place = parent ? { parent, before: null } : placeFor(editor, tag);
        const isInView = place.parent === (director.current?.link?.element ?? world);
        const position = isInView && entityTags.has(tag) && view.spot;
        addTag(editor, tag, { ...attributes, ...(position && { position }) }, place);
      },
    })),
  );
}

export function nodeItems(
  editor: Editor,
  view: ViewActions,
  node: SceneNode,
  offerChildren: (parent: Element) => void,
): MenuItem[] {
  const disabled = node === editor.world.element;
  const items: MenuItem[] = [
    {
      ...{ label: 'Add inside…', icon: 'add', disabled: !(node instanceof Element) },
      run: () => offerChildren(editor.authored.original(node as Element)),
    },
    { label: 'Duplicate', icon: 'copy', note: 'Ctrl+D', disabled, run: () => duplicate(editor) },
    { label: 'Delete', icon: 'trash', note: 'Delete', disabled, run: () => remove(editor) },
    { label: 'Frame', icon: 'frame', note: 'F', run: () => view.frameSelection() },
  ];
  const scene = isTag(node, 'game-scene') ? editor.authored.sceneOf(node) : undefined;
  if (scene && !scene.isOverlay) {
    // A failure has been reported as an event.
    const run = (): void => void editor.world.game.context.goto(scene.name).catch(() => undefined);
    items.unshift({ label: 'Go to this scene', icon: 'play', run });
  }
  return items;
}
