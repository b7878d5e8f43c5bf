import { child, entriesOf, isNull, toPlain } from '../config/node.js';
import type { Scope } from '../config/scope.js';
import { fail } from '../core/problems.js';
import { isRecord } from '../core/values.js';
import type { ArgumentSettings } from './arguments.js';

const at = (key: string): string[] => ['terraform', key];

function mapSetting(scope: Scope, key: string): Record<string, unknown> {
  const node = scope.node(at(key));
  if (!node || isNull(node)) return {};
  const resolved = scope.resolve(node, true);
  const values = toPlain(resolved);
  if (!isRecord(values)) return fail(`terraform.${key} must be a map`, node.at);
  for (const [name] of entriesOf(resolved)) {
    if (name.includes('=')) fail(`"${name}" cannot be a name in terraform.${key}`, child(node, name)?.keyAt);
  }
  return values;
}

/** A scope's settings. Each is resolved when it is read, so `init` never evaluates a variable's template. */
export function settingsOf(scope: Scope): ArgumentSettings {
  return {
    get tfVars(): Record<string, unknown> {
      return mapSetting(scope, 'tfVars');
    },
    get tfVarsFiles(): string[] {
      return scope.texts(at('tfVarsFiles'));
    },
    get backendConfig(): Record<string, unknown> {
      return mapSetting(scope, 'backendConfig');
    },
    get backendConfigFile(): string[] {
      return scope.texts(at('backendConfigFile'));
    },
    get autoApprove(): boolean | undefined {
      return scope.flag(at('autoApprove'));
    },
    get autoApproveApply(): boolean | undefined {
      return scope.flag(at('autoApproveApply'));
    },
    get autoApproveDestroy(): boolean | undefined {
      return scope.flag(at('autoApproveDestroy'));
    },
  };
}

/** An empty name would silently mean the default workspace, which is somebody else's state. */
export function workspaceOf(scope: Scope): string | undefined {
  const name = scope.text(at('workspace'));
  const written = scope.raw(at('workspace'));
  if (written && !name) fail('terraform.workspace is empty', written.at, 'Write "default" for the default workspace.');
  return name;
}
