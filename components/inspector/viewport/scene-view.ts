import type { Entity } from '../../../src/ecs/index.ts';
import { type DebugMode, DebugView } from '../../../src/features/debug/components.ts';
import { selectionOutline } from '../../../src/features/debug/selection-outline.ts';
import { Picker } from '../../../src/features/picking/picker.ts';
import type { SceneRuntime } from '../../../src/runtime/scene-runtime.ts';
import type { Editor } from '../model/editor.ts';
import { liveOf, type SceneNode } from '../model/nodes.ts';
import { boxAround, boxOfPlaces, sphereAround } from './bounds.ts';
import { along, FreeCamera, type Point } from './free-camera.ts';

/** Shapes that reach this many times further than the entities stand are a backdrop. */
const BACKDROP = 8;

/** What the inspector does to the current scene's picture: its view, outline and debug view. */
export class SceneView {
  readonly camera = new FreeCamera();
  readonly #editor: Editor;
  #scene: SceneRuntime | undefined;
  #picker: Picker | undefined;
  /** The scene that the camera's place belongs to. A reset keeps it. */
  #placedIn: unknown;
  #outlined: readonly SceneNode[] | undefined;
  #isEditing = false;
  /** The author's choice, and what the scene had before it. Neither is in the markup. */
  #debugView: { chosen: DebugMode; before?: DebugMode } | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get debugView(): string {
    return this.#scene?.world.resources.get(DebugView).mode ?? 'none';
  }

  set debugView(mode: string) {
    const settings = this.#scene?.world.resources.get(DebugView);
    const chosen = mode as DebugMode;
    this.#debugView = { chosen, before: this.#debugView?.before ?? settings?.mode };
    if (settings) settings.mode = chosen;
  }

  /** Call in each frame. */
  update(isEditing: boolean): void {
    const { scene: current, selection, world } = this.#editor;
    const scene = current?.started ? current : undefined;
    const isNewScene = scene !== this.#scene;
    if (isNewScene) {
      [this.#scene, this.#picker] = [scene, scene && new Picker(scene.world)];
      const chosen = this.#debugView?.chosen;
      if (chosen) this.#debugView = { chosen };
      if (chosen) this.debugView = chosen;
    }
    if (isNewScene || isEditing !== this.#isEditing) {
      const keepsPlace = this.#placedIn === world.director.current;
      this.camera.attach(isEditing ? scene?.stage : undefined, keepsPlace);
      if (scene && isEditing && !keepsPlace) this.#orbitWhatIsAhead();
      if (scene && isEditing) this.#placedIn = world.director.current;
      this.#outlined = undefined;
    }
    this.#isEditing = isEditing;
    if (scene && selection !== this.#outlined) {
      selectionOutline(scene, isEditing ? this.#selected() : []);
    }
    this.#outlined = selection;
  }

  /** What is drawn at a pixel, and where in the scene that is. */
  pick(x: number, y: number): { index: number; place: Point } | undefined {
    const { width, height } = this.camera.size;
    const index = this.#picker?.pick((2 * x) / width - 1, 1 - (2 * y) / height) ?? -1;
    return index < 0 ? undefined : { index, place: [...(this.#picker?.point ?? [])] as Point };
  }

  /** Where something that is dropped at a pixel lands. */
  placeAt(x: number, y: number): Point {
    const { camera } = this;
    const inAir = along(camera.eye, camera.rayAt(x, y), camera.distance);
    const ground = camera.hitPlane(x, y, [0, 0, 0], [0, 1, 0]);
    const isNear = ground && camera.depthOf(ground) < camera.distance * 4;
    return this.pick(x, y)?.place ?? (isNear ? ground : inAir);
  }

  /** With no entity selected, it frames the whole scene. */
  frameSelection(): void {
    const scene = this.#scene;
    const entities = this.#selected();
    if (!scene) return;
    let box = boxAround(scene.world, entities);
    if (entities.length === 0) {
      scene.stage.scene.bounds(box);
      // A sea or a backdrop reaches far beyond what there is to edit.
      const places = boxOfPlaces(scene.world);
      if (places && sphereAround(box)[1] > BACKDROP * sphereAround(places)[1]) box = places;
    }
    const [centre, radius] = sphereAround(box);
    if (Number.isFinite(radius)) this.camera.frame(centre, radius);
  }

  dispose(): void {
    this.camera.attach(undefined);
    if (!this.#scene || this.#scene.ended) return;
    selectionOutline(this.#scene, []);
    if (this.#debugView?.before) this.debugView = this.#debugView.before;
  }

  #selected(): Entity[] {
    return this.#editor.selection.flatMap((node) => {
      const live = liveOf(node);
      return live && live.world === this.#scene?.world ? live.entity : [];
    });
  }

  #orbitWhatIsAhead(): void {
    const { camera } = this;
    const ahead = this.pick(camera.size.width / 2, camera.size.height / 2);
    camera.distance = ahead ? Math.max(1, camera.depthOf(ahead.place)) : 8;
  }
}
