import { readFileSync } from 'node:fs';
import { decodeText } from '../../assets/scene-file/decode-text.ts';

export interface Finding {
  readonly path: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly message: string;
}

/** A file's text, or a block of it that begins after `linesBefore` lines. */
export interface Source {
  readonly path: string;
  readonly text: string;
  readonly linesBefore: number;
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

export function readSource(path: string): Source {
  return { path, text: decodeText(readFileSync(path)), linesBefore: 0 };
}

/** Gathers mistakes. A file that several pages use has each of its own once. */
export class Findings {
  readonly #found = new Map<string, Finding>();
  readonly #lineStarts = new WeakMap<Source, number[]>();

  add({ source, offset }: Place, code: string, message: string): void {
    let starts = this.#lineStarts.get(source);
    if (!starts) {
      starts = [
        0,
        ...[...source.text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length),
      ];
      this.#lineStarts.set(source, starts);
    }
    const index = starts.findLastIndex((start) => start <= offset);
    const [line, column] = [source.linesBefore + index + 1, offset - starts[index] + 1];
    this.addAtLine({ path: source.path, line, column, code, message: message.trim() });
  }

  addAtLine(finding: Finding): void {
    this.#found.set(JSON.stringify(finding), finding);
  }

  sorted(): Finding[] {
    return [...this.#found.values()].sort(
      (a, b) => a.path.localeCompare(b.path) || a.line - b.line || a.column - b.column,
    );
  }
}
