import fs from 'node:fs';
import type { Environment } from '../core/environment.js';
import { isRecord, toText } from '../core/values.js';
import type { Backend } from './module.js';
import { parseExactJson, type PlanJson, resourcesOf } from './plan-json.js';
import { flattenValues, type StateLocation, stateLocation } from './state-location.js';

export const REMOTE_STATE = 'terraform_remote_state';

/** One `terraform_remote_state`, with what it has read. */
export interface RemoteRead {
  readonly backend: Backend;
  readonly workspace: string;
  readonly outputs: Readonly<Record<string, unknown>>;
}

function readOf({ backend, config, workspace, outputs }: Record<string, unknown>): RemoteRead {
  return {
    backend: { type: toText(backend), settings: Object.fromEntries(flattenValues(config)) },
    workspace: toText(workspace ?? 'default'),
    outputs: isRecord(outputs) ? outputs : {},
  };
}

/** Those of a plan, or of a state as `terraform show` prints it. */
export function remoteReads(plan: PlanJson): RemoteRead[] {
  return [...resourcesOf((plan.prior_state?.values ?? plan.values)?.root_module)].flatMap(({ type, values }) =>
    type === REMOTE_STATE && isRecord(values) ? [readOf(values)] : [],
  );
}

/** The states that a plan has read. */
export const statesReadBy = (
  plan: PlanJson,
  around: { readonly directory: string; readonly env: Environment },
): StateLocation[] => remoteReads(plan).map(({ backend, workspace }) => stateLocation(backend, workspace, around));

interface StateFile {
  readonly resources?: readonly {
    readonly type?: string;
    readonly instances?: readonly { readonly attributes?: Record<string, unknown> }[];
  }[];
}

/**
 * What was read at the last apply. A plan's text shows old values made from that, and its JSON has only the new read.
 * The plan file has the old state. Undefined where it cannot be opened, as when OpenTofu has encrypted it.
 */
export async function formerReads(planFile: string): Promise<RemoteRead[] | undefined> {
  const { unzipSync } = await import('fflate');
  try {
    const [bytes] = Object.values(
      unzipSync(fs.readFileSync(planFile), { filter: ({ name }) => name === 'tfstate-prev' }),
    );
    if (!bytes) return undefined;
    const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const { resources = [] } = content.includes(REMOTE_STATE) ? (parseExactJson(content.toString()) as StateFile) : {};
    // A state file keeps a value of any type beside that type.
    const bare = (typed: unknown): unknown => (isRecord(typed) ? typed.value : undefined);
    return resources
      .flatMap(({ type, instances = [] }) => (type === REMOTE_STATE ? instances : []))
      .map(({ attributes = {} }) =>
        readOf({ ...attributes, config: bare(attributes.config), outputs: bare(attributes.outputs) }),
      );
  } catch {
    return undefined;
  }
}
