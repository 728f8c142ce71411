/** An attribute, with the file that it stands in, against which a URL in it resolves. */
export interface FileAttribute {
  readonly name: string;
  readonly value: string;
  readonly url: string;
}

export interface FileTag {
  readonly name: string;
  readonly attributes: readonly { readonly name: string; readonly value: string }[];
  /** Inside `<game-hud>`, also text and HTML tags. Elsewhere, custom tags alone. */
  readonly children: readonly (FileTag | string)[];
  readonly url: string;
  /** The comments just before it, if there are any. */
  readonly comments?: readonly string[];
}

/** A scene file with those that it includes. It is shared, and never changed. */
export interface SceneFile {
  /** Those of the file's own `<game-scene>`, if it has one. */
  readonly attributes: readonly FileAttribute[];
  readonly tags: readonly FileTag[];
}
