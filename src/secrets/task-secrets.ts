import type { Environment } from '../core/environment.js';
import { scalarsIn } from '../core/values.js';
import { isContainer } from './forms.js';
import { isSecretName, SECRET_NAME } from './names.js';
import type { Redactor } from './redactor.js';

/** A task's way to the run's secrets. It also keeps those that the task was given, which no plan of its own marks. */
export class TaskSecrets {
  /** Digests leave these out. Unlike the redactor's, they do not depend on which other targets run. */
  readonly given = new Set<unknown>();
  /** What digests of version 1 leave out instead. */
  readonly givenV1 = new Set<unknown>();

  /** `redactor` is this task's view of the whole run's. */
  constructor(readonly redactor: Redactor) {}

  add(value: unknown): void {
    this.given.add(value);
    this.givenV1.add(value);
    this.redactor.add(value);
  }

  /** Adds the variables whose names say that they are secrets. */
  addByName(variables: Environment): void {
    for (const [name, value] of Object.entries(variables)) {
      if (!value || !SECRET_NAME.test(name)) continue;
      if (isSecretName(name, value)) this.add(value);
      else this.givenV1.add(value);
    }
  }

  /** Adds another state's sensitive output. */
  receive(value: unknown): void {
    for (const scalar of scalarsIn(value)) this.given.add(scalar);
    if (isContainer(value)) this.redactor.suspect(value);
    else this.redactor.add(value);
  }
}
