export const id = 175;
export const ids = [175];
export const modules = {

/***/ 7175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BUILT_INS: () => (/* binding */ BUILT_INS)
});

// EXTERNAL MODULE: ./build/config/node.js
var config_node = __webpack_require__(9787);
// EXTERNAL MODULE: ./build/config/problems.js
var problems = __webpack_require__(3515);
// EXTERNAL MODULE: ./build/process/captured.js
var captured = __webpack_require__(2730);
// EXTERNAL MODULE: ./build/run/failure.js
var failure = __webpack_require__(1076);
// EXTERNAL MODULE: ./build/run/task.js
var run_task = __webpack_require__(7185);
// EXTERNAL MODULE: ./build/terraform/binary.js
var binary = __webpack_require__(3670);
// EXTERNAL MODULE: ./build/terraform/plan-json.js
var plan_json = __webpack_require__(307);
;// CONCATENATED MODULE: ./build/plugins/aws.js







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
        ...(0,config_node/* entriesOf */.Mc)(scope.raw(['config', 'env'])).map(([name]) => name),
    ];
    // The rest of config.env may well read the secret that is being fetched.
    const aws = Object.fromEntries(names.filter((name) => /^(AWS_|PATH$)/.test(name)).map((name) => [name, scope.variable(name)]));
    const env = { ...run.env, ...aws, AWS_PAGER: '' };
    const cwd = scope.project.directory;
    const program = (0,binary/* findProgram */.Kp)('aws', env, cwd) ?? (0,problems/* fail */.fJ)('the aws-secrets plugin needs the aws CLI, which is not on PATH');
    const { exitCode, stdout, stderr } = await run.memo.once(['aws', args, aws], () => (0,captured/* captured */.FT)(program, args, cwd, env));
    if (exitCode !== 0) {
        throw new failure/* StepFailure */.pH({ message: `the secret ${id} could not be fetched`, output: (0,failure/* lastLines */.w$)(stderr), exitCode });
    }
    const { SecretString: text, SecretBinary: base64 } = JSON.parse(stdout);
    return text ?? base64 ?? (0,problems/* fail */.fJ)(`the secret ${id} has no value`);
}
async function awsSecretsPlugin(task) {
    const { scope, run } = task;
    for (const [index, node] of (0,config_node/* itemsOf */.S3)(scope.raw(['aws', 'secrets'])).entries()) {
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
                parsed = (0,plan_json/* parseExactJson */.l)(value);
            }
            catch {
                (0,problems/* fail */.fJ)(`the secret ${id} is not JSON, so it has no key "${jsonKey}"`, node.at);
            }
            if (!(0,config_node/* isRecord */.u4)(parsed) || !Object.hasOwn(parsed, jsonKey)) {
                (0,problems/* fail */.fJ)(`the secret ${id} has no key "${jsonKey}"`, node.at);
            }
            value = (0,config_node/* toText */.fE)(parsed[jsonKey]);
        }
        (0,run_task/* addSecret */.Ck)(task, value);
        scope.provided[name] = value;
    }
}

// EXTERNAL MODULE: ./build/config/words.js
var words = __webpack_require__(730);
// EXTERNAL MODULE: ./build/run/shell.js
var shell = __webpack_require__(2000);
// EXTERNAL MODULE: ./build/run/step.js
var run_step = __webpack_require__(5606);
;// CONCATENATED MODULE: ./build/plugins/git.js






async function gitPlugin({ run, scope }) {
    const cwd = scope.project.directory;
    const [branch, description] = await run.memo.once(['git'], () => Promise.all([
        (0,captured/* git */.$Y)(['symbolic-ref', '--short', '-q', 'HEAD'], cwd, run.env),
        (0,captured/* git */.$Y)(['describe', '--tags', '--always'], cwd, run.env),
    ]));
    if (!run.commit)
        (0,problems/* fail */.fJ)('the git plugin needs a git repository with a commit', (0,config_node/* child */.jf)(scope.raw(['plugins']), '0')?.at);
    // A pull request's checkout is detached, and only the runner knows its branch.
    const GIT_BRANCH = run.env.GITHUB_HEAD_REF || branch || run.env.GITHUB_REF_NAME || 'HEAD';
    Object.assign(scope.provided, { GIT_BRANCH, GIT_COMMIT_ID: run.commit, GIT_DESCRIBE: description ?? run.commit });
    for (const [name, node] of (0,config_node/* entriesOf */.Mc)(scope.raw(['git', 'env']))) {
        if (node.kind !== 'scalar')
            continue;
        const step = (0,run_step/* stepFromText */.Ix)(node.text, node.at);
        const prepared = scope.unlessTargetNeeded(() => {
            const script = step.shell && (0,shell/* buildScript */.A)(node.text, [], scope, node.at);
            return {
                values: script?.values,
                words: script ? ['sh', '-ec', script.text] : step.words.flatMap((word) => (0,words/* expandWord */.Vo)(word, scope, node.at)),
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
        const result = await run.memo.once(['git.env', cwd, prepared], () => (0,captured/* captured */.FT)(command, args, cwd, env));
        if (result.exitCode !== 0) {
            (0,problems/* fail */.fJ)(`git.env.${name} failed with code ${result.exitCode}: ${result.stderr.trim()}`, node.at);
        }
        scope.provided[name] = result.stdout.trim();
    }
}

;// CONCATENATED MODULE: ./build/plugins/built-ins.js


/** Each runs before a task's first hook, and adds variables to its environment. */
const BUILT_INS = {
    git: gitPlugin,
    'aws-cli': awsCliPlugin,
    'aws-secrets': awsSecretsPlugin,
};


/***/ })

};
