import type { Redactor } from './redactor.js';

/** The secrets that one task was given. Unlike the redactor's, they do not depend on which other targets run. */
export class TaskSecrets {
  readonly given = new Set<unknown>();

  /** `redactor` is the whole run's. */
  constructor(readonly redactor: Redactor) {}

  add(value: unknown): void {
    this.given.add(value);
    this.redactor.add(value);
  }
}
