import type { BuiltIn } from '../config/plugins.js';
import type { Checkout } from '../core/checkout.js';
import type { Task } from '../steps/task.js';
import { awsCliPlugin, awsSecretsPlugin, type Warn } from './aws.js';
import { gitPlugin } from './git.js';

/** Each runs before a task's first hook, and adds variables to its environment. */
export const BUILT_INS: Readonly<Record<BuiltIn, (task: Task, checkout: Checkout, warn: Warn) => Promise<void>>> = {
  git: gitPlugin,
  'aws-cli': awsCliPlugin,
  'aws-secrets': awsSecretsPlugin,
};
