export const id = 651;
export const ids = [651];
export const modules = {

/***/ 2651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BUILT_INS: () => (/* binding */ BUILT_INS)
/* harmony export */ });
/* harmony import */ var _config_node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9787);
/* harmony import */ var _config_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3515);
/* harmony import */ var _select_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8182);
/* harmony import */ var _terraform_binary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3670);
/* harmony import */ var _terraform_plan_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(307);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1076);
/* harmony import */ var _shell_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2000);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5606);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7185);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1447);










async function gitPlugin({ run, scope }) {
    const cwd = scope.project.directory;
    const [branch, description] = await run.memo.once(['git'], () => Promise.all([
        (0,_select_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)(['symbolic-ref', '--short', '-q', 'HEAD'], cwd, run.env),
        (0,_select_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)(['describe', '--tags', '--always'], cwd, run.env),
    ]));
    if (!run.commit)
        (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)('the git plugin needs a git repository with a commit', (0,_config_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(scope.raw(['plugins']), '0')?.at);
    // A pull request's checkout is detached, and only the runner knows its branch.
    const GIT_BRANCH = run.env.GITHUB_HEAD_REF || branch || run.env.GITHUB_REF_NAME || 'HEAD';
    Object.assign(scope.provided, { GIT_BRANCH, GIT_COMMIT_ID: run.commit, GIT_DESCRIBE: description ?? run.commit });
    for (const [name, node] of (0,_config_node_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(scope.raw(['git', 'env']))) {
        if (node.kind !== 'scalar')
            continue;
        const step = (0,_step_js__WEBPACK_IMPORTED_MODULE_7__/* .stepFromText */ .Ix)(node.text, node.at);
        const prepared = scope.unlessTargetNeeded(() => {
            const script = step.shell && (0,_shell_js__WEBPACK_IMPORTED_MODULE_6__/* .buildScript */ .A)(node.text, [], scope, node.at);
            return {
                values: script?.values,
                words: script ? ['sh', '-ec', script.text] : step.words.flatMap((word) => (0,_words_js__WEBPACK_IMPORTED_MODULE_9__/* .expandWord */ .Vo)(word, scope, node.at)),
            };
        });
        if (!prepared)
            continue;
        if (run.options.dryRun) {
            scope.provided[name] = `<${node.text}>`;
            continue;
        }
        const [command = '', ...args] = prepared.words;
        const env = { ...run.env, ...prepared.values };
        const result = await run.memo.once(['git.env', cwd, prepared], () => (0,_select_git_js__WEBPACK_IMPORTED_MODULE_2__/* .captured */ .F)(command, args, cwd, env));
        if (result.exitCode !== 0)
            (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)(`git.env.${name} failed with code ${result.exitCode}: ${result.stderr.trim()}`, node.at);
        scope.provided[name] = result.stdout.trim();
    }
}
function awsCliPlugin({ scope }) {
    for (const [key, name] of Object.entries({ profile: 'AWS_PROFILE', defaultRegion: 'AWS_DEFAULT_REGION' })) {
        const value = scope.unlessTargetNeeded(() => scope.text(['aws', key]));
        if (value)
            scope.provided[name] = value;
    }
    return Promise.resolve();
}
async function fetchSecret(task, id, options) {
    const { run, scope } = task;
    const flags = Object.entries({ 'secret-id': id, ...options }).flatMap(([name, value]) => value ? [`--${name}=${value}`] : []);
    const args = ['secretsmanager', 'get-secret-value', ...flags, '--output=json'];
    const names = [
        ...Object.keys(run.env),
        ...Object.keys(scope.provided),
        ...(0,_config_node_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(scope.raw(['config', 'env'])).map(([name]) => name),
    ];
    // The rest of config.env may well read the secret that is being fetched.
    const aws = Object.fromEntries(names.filter((name) => /^(AWS_|PATH$)/.test(name)).map((name) => [name, scope.variable(name)]));
    const env = { ...run.env, ...aws, AWS_PAGER: '' };
    const cwd = scope.project.directory;
    const program = (0,_terraform_binary_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)('aws', env, cwd) ?? (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)('the aws-secrets plugin needs the aws CLI, which is not on PATH');
    const { exitCode, stdout, stderr } = await run.memo.once(['aws', args, aws], () => (0,_select_git_js__WEBPACK_IMPORTED_MODULE_2__/* .captured */ .F)(program, args, cwd, env));
    if (exitCode !== 0)
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_5__/* .StepFailure */ .pH({ message: `the secret ${id} could not be fetched`, output: (0,_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .lastLines */ .w$)(stderr), exitCode });
    const { SecretString: text, SecretBinary: base64 } = JSON.parse(stdout);
    return text ?? base64 ?? (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)(`the secret ${id} has no value`);
}
async function awsSecretsPlugin(task) {
    const { scope, run } = task;
    for (const [index, node] of (0,_config_node_js__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(scope.raw(['aws', 'secrets'])).entries()) {
        const field = (key) => scope.text(['aws', 'secrets', String(index), key]);
        const wanted = scope.unlessTargetNeeded(() => ({
            name: field('envName') ?? '',
            id: field('secretName') ?? '',
            jsonKey: field('jsonKey'),
            options: {
                'version-stage': field('versionStage'),
                profile: field('profile') ?? scope.text(['aws', 'profile']),
                region: field('region') ?? scope.text(['aws', 'defaultRegion']),
            },
        }));
        if (!wanted)
            continue;
        const { name, id, jsonKey, options } = wanted;
        let value = run.options.dryRun ? `<the secret ${id}>` : await fetchSecret(task, id, options);
        if (jsonKey !== undefined && !run.options.dryRun) {
            let parsed;
            try {
                parsed = (0,_terraform_plan_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseExactJson */ .l)(value);
            }
            catch {
                (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)(`the secret ${id} is not JSON, so it has no key "${jsonKey}"`, node.at);
            }
            if (!(0,_config_node_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(parsed) || !Object.hasOwn(parsed, jsonKey))
                (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)(`the secret ${id} has no key "${jsonKey}"`, node.at);
            value = (0,_config_node_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(parsed[jsonKey]);
        }
        (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .addSecret */ .Ck)(task, value);
        scope.provided[name] = value;
    }
}
/** Each runs before a task's first hook, and adds variables to its environment. */
const BUILT_INS = {
    git: gitPlugin,
    'aws-cli': awsCliPlugin,
    'aws-secrets': awsSecretsPlugin,
};


/***/ })

};
