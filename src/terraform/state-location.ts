import path from 'node:path';
import type { Environment } from '../core/environment.js';
import { isRecord, toText } from '../core/values.js';
import type { ArgumentSettings } from './arguments.js';
import { type Backend, flatten, readOutline, readText, type TerraformModule } from './module.js';

/** Which state a run would use. Two runs share a state where their keys are equal. */
export interface StateLocation {
  readonly key: string;
  /** For people. Holds no address or credential. */
  readonly description: string;
}

/** For each backend, the settings and the variables that say where the state is, as opposed to how to reach it. */
const WHERE: Readonly<Record<string, readonly [settings: RegExp, variables?: RegExp]>> = {
  s3: [/^(bucket|key|workspace_key_prefix|endpoint)$/, /^AWS_(S3_ENDPOINT|ENDPOINT_URL(_S3)?)$/],
  gcs: [/^(bucket|prefix)$/],
  azurerm: [/^(storage_account_name|container_name|key)$/],
  http: [/^address$/],
  consul: [/^(address|path|datacenter)$/, /^CONSUL_HTTP_ADDR$/],
  pg: [/^(conn_str|schema_name)$/, /^PG(_CONN_STR|_SCHEMA_NAME|HOST|PORT|DATABASE)$/],
  kubernetes: [
    /^(secret_suffix|namespace|host|config_path|config_context)$/,
    /^KUBE_(NAMESPACE|HOST|CTX|CONFIG_PATH)$/,
  ],
  remote: [/^(hostname|organization|workspaces\.(name|prefix))$/],
  cloud: [/^(hostname|organization|workspaces\.name)$/, /^TF_CLOUD_(HOSTNAME|ORGANIZATION)$/],
};

function flattenValues(values: unknown, prefix: string = ''): [string, string][] {
  if (Array.isArray(values) && values.length === 1 && isRecord(values[0])) return flattenValues(values[0], prefix);
  if (isRecord(values)) {
    return Object.entries(values).flatMap(([name, value]) => flattenValues(value, `${prefix}${name}.`));
  }
  return values === null || values === undefined ? [] : [[prefix.slice(0, -1), toText(values)]];
}

/** The backend that init would set up, going by the configuration alone. */
export function declaredBackend(module: TerraformModule, settings: ArgumentSettings): Backend | undefined {
  if (!module.backend) return undefined;
  const files = [settings.backendConfigFile ?? []]
    .flat()
    .map((file) => readOutline(path.resolve(module.directory, file)));
  const layers = [module.backend.settings, ...files.map((file) => flatten(file))].flatMap((layer) =>
    Object.entries(layer),
  );
  return {
    type: module.backend.type,
    settings: Object.fromEntries([...layers, ...flattenValues(settings.backendConfig)]),
  };
}

/** The backend that init did set up in a data directory. */
export function initializedBackend(dataDirectory: string): Backend | undefined {
  try {
    const record: unknown = JSON.parse(readText(path.join(dataDirectory, 'terraform.tfstate')) ?? '{}');
    const backend = isRecord(record) ? record.backend : undefined;
    if (!isRecord(backend) || typeof backend.type !== 'string' || backend.type === '') return undefined;
    return { type: backend.type, settings: Object.fromEntries(flattenValues(backend.config)) };
  } catch {
    return undefined;
  }
}

/** The workspace that `workspace select` or `new` left in a data directory. */
export const selectedWorkspace = (dataDirectory: string): string | undefined =>
  readText(path.join(dataDirectory, 'environment'))?.trim() || undefined;

/** `stateFlag` is the value of `-state`, which only the local backend obeys. */
export function stateLocation(
  backend: Backend | undefined,
  workspace: string,
  around: { readonly directory: string; readonly env: Environment; readonly stateFlag?: string },
): StateLocation {
  const { directory, env, stateFlag } = around;
  const { type, settings } = backend ?? { type: 'local', settings: {} };
  if (type === 'local') {
    const inWorkspace = path.join(settings.workspace_dir ?? 'terraform.tfstate.d', workspace, 'terraform.tfstate');
    const file = stateFlag ?? (workspace === 'default' ? (settings.path ?? 'terraform.tfstate') : inWorkspace);
    return { key: path.resolve(directory, file), description: `the local file ${file.replaceAll('\\', '/')}` };
  }
  const [names, variables] = WHERE[type] ?? [/^/];
  const all: Record<string, string> = { ...(type === 'http' && { address: env.TF_HTTP_ADDRESS ?? '' }), ...settings };
  const parts = [
    ...Object.entries(all).filter(([name, value]) => names.test(name) && value !== ''),
    ...Object.entries(env).filter(([name]) => variables?.test(name)),
    // The same key in another S3-compatible store is another state. The block is spelled in several ways.
    ...Object.entries(all).flatMap(([name, value]) =>
      name.startsWith('endpoints') ? (value.match(/https?:[^\s",}]+/g) ?? []).map((url) => ['endpoints', url]) : [],
    ),
  ];
  const named = settings['workspaces.name'] !== undefined;
  const shown = all.key ?? all.prefix ?? all['workspaces.name'];
  return {
    key: JSON.stringify([type, named ? '' : workspace, parts.sort()]),
    description: `the ${type} backend${shown ? ` at ${shown}` : ''}, workspace ${workspace}`,
  };
}
