import type { Environment } from '../core/environment.js';
import type { Api } from '../github/api.js';
import type { Pulls } from '../github/history.js';
import type { Redactor } from '../secrets/redactor.js';
import type { Inputs } from './inputs.js';
import type { Summary } from './runner-files.js';
import type { Workflow } from './workflow.js';

/** What one use of the Action works with. */
export interface Invocation {
  readonly inputs: Inputs;
  readonly workflow: Workflow;
  /** Without the Action's own inputs. */
  readonly env: Environment;
  readonly api: Api;
  readonly pulls: Pulls;
  readonly summary: Summary;
  /** Knows the secrets of the environment and the inputs. */
  readonly redactor: Redactor;
  readonly signal: AbortSignal;
}
