import path from 'node:path';
import { braceExpand, Minimatch } from 'minimatch';
import { upwards } from '../config/root.js';
import { displayPath } from '../core/problems.js';
import { isConfigFile } from './difference.js';

/** The changed files, arranged so that a target's questions cost no pass over all of them. */
export class ChangedFiles {
  readonly #files: ReadonlySet<string>;
  readonly #below = new Map<string, string[]>();
  readonly #matches = new Map<string, readonly string[]>();

  constructor(files: readonly string[]) {
    this.#files = new Set(files);
    for (const file of files.filter((each) => !isConfigFile(each))) {
      for (const directory of upwards(file)) {
        const list = this.#below.get(directory);
        if (list) list.push(file);
        else this.#below.set(directory, [file]);
      }
    }
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** What changed at or below `place`, or around it: git shows a submodule or a link as one file. */
  at(place: string): readonly string[] {
    return this.#below.get(place) ?? [...upwards(place)].filter((above) => this.#files.has(above));
  }

  matching(glob: string, from: string): string[] {
    return braceExpand(glob).flatMap((each) => this.#matching(each, from));
  }

  #matching(glob: string, from: string): readonly string[] {
    const key = `${from}\0${glob}`;
    if (!this.#matches.has(key)) {
      // The leading `..` and `.` of the glob move its directory.
      const [, up = '', rest = ''] = /^((?:\.\.?\/)*)(.*?)\/?$/s.exec(glob) ?? [];
      const base = path.resolve(from, up);
      const patterns = [rest, `${rest}/**`].map(
        (pattern) => new Minimatch(pattern.replace(/^\//, '') || '**', { dot: true, nonegate: true }),
      );
      this.#matches.set(
        key,
        this.at(base).filter((file) => patterns.some((pattern) => pattern.match(displayPath(file, base)))),
      );
    }
    return this.#matches.get(key) ?? [];
  }
}
