// Fails a plan that leaves a resource without an owner. Try: terrascript prod plan -var=owner=
import fs from 'node:fs';

const plan = JSON.parse(fs.readFileSync(process.env.TERRASCRIPT_PLAN_JSON, 'utf8'));
const unowned = (plan.resource_changes ?? []).filter(({ change }) => change.after && !change.after.input?.owner);

const lines = unowned.map(({ address }) => `- \`${address}\` has no owner`);
const verdict = `${lines.join('\n') || 'Every resource has an owner.'}\n`;
fs.appendFileSync(process.env.TERRASCRIPT_NOTES, verdict);
process.stdout.write(verdict);
process.exitCode = unowned.length > 0 ? 1 : 0;
