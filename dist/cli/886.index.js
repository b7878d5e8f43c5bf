export const id = 886;
export const ids = [886];
export const modules = {

/***/ 9886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findDifference: () => (/* binding */ findDifference),
/* harmony export */   isConfigFile: () => (/* binding */ isConfigFile),
/* harmony export */   parentsOfHead: () => (/* binding */ parentsOfHead)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2269);
/* harmony import */ var _config_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6119);
/* harmony import */ var _config_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6246);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(961);





const isConfigFile = (file) => /(^|[\\/])terrascript\.ya?ml$/.test(file);
/** What running Terraform leaves behind is no change to the code. */
const LEFT_BY_A_RUN = /(^|\/)(\.terraform\/|\.terraform\.lock\.hcl$|terraform\.tfstate\.d\/|node_modules\/)|\.tfstate(\.backup|\.lock\.info)?$/;
async function fetchCommits(cwd, env, { server, token }, commits, depth) {
    // --depth would make a full clone shallow.
    const shallow = (await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$)(['rev-parse', '--is-shallow-repository'], cwd, env)) === 'true';
    const args = [
        'fetch',
        '--no-tags',
        '--no-recurse-submodules',
        ...(shallow ? [`--depth=${depth}`] : []),
        'origin',
        ...commits,
    ];
    const quiet = { ...env, GIT_TERMINAL_PROMPT: '0' };
    if ((await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$)(args, cwd, quiet)) !== undefined || token === '')
        return;
    // Through the environment, so that the token is in no argv and no file. The empty value clears the checkout's own.
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    const first = Number(env.GIT_CONFIG_COUNT ?? 0);
    const settings = ['', header].flatMap((value, offset) => [
        [`GIT_CONFIG_KEY_${first + offset}`, `http.${server}/.extraheader`],
        [`GIT_CONFIG_VALUE_${first + offset}`, value],
    ]);
    await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$)(args, cwd, { ...quiet, ...Object.fromEntries(settings), GIT_CONFIG_COUNT: String(first + 2) });
}
/** HEAD's parents, which a shallow clone hides from every command but this one. */
async function parentsOfHead(cwd, env) {
    const header = (await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$)(['cat-file', 'commit', 'HEAD'], cwd, env))?.split('\n\n')[0] ?? '';
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, sha = '']) => sha);
}
async function baseCommit(base, cwd, env) {
    const verify = (ref) => (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$)(['rev-parse', '--verify', '-q', '--end-of-options', `${ref}^{commit}`], cwd, env);
    const [first, second] = base.head ? await parentsOfHead(cwd, env) : [];
    const exact = base.kind === 'commit' ? base.ref : second !== undefined && second === base.head ? first : undefined;
    if (exact !== undefined) {
        if (base.fetch && !(await verify(exact)))
            await fetchCommits(cwd, env, base.fetch, [exact], 1);
        return verify(exact);
    }
    for (const depth of [50, 1000, undefined]) {
        const ref = await verify(base.ref);
        const found = ref && (await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$)(['merge-base', ref, 'HEAD'], cwd, env));
        if (found || !base.fetch || depth === undefined)
            return found;
        await fetchCommits(cwd, env, base.fetch, [base.ref, (await verify('HEAD')) ?? 'HEAD'], depth);
    }
    return undefined;
}
/** The bytes of each file at `commit`, from one process. */
async function blobsAt(commit, names, cwd) {
    const chunks = [];
    const input = Buffer.from(names.map((name) => `${commit}:${name}\n`).join(''));
    if (names.length > 0)
        await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .exec */ .m)('git', ['cat-file', '--batch'], {
            cwd,
            input,
            silent: true,
            listeners: { stdout: (chunk) => chunks.push(chunk) },
        });
    const output = Buffer.concat(chunks);
    let at = 0;
    return names.map(() => {
        const start = output.indexOf('\n', at) + 1;
        const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('utf8', at, start))?.[1];
        at = size === undefined ? start : start + Number(size) + 1;
        return size === undefined ? undefined : output.subarray(start, at - 1);
    });
}
/** What differs between the base and the working tree, or the reason why that cannot be known. */
async function findDifference(directory, base, env) {
    const repository = (0,_config_root_js__WEBPACK_IMPORTED_MODULE_2__/* .gitRoot */ .Jl)(directory);
    if (!repository)
        return 'this is no git repository';
    const commit = await baseCommit(base, repository, env);
    if (!commit)
        return base.kind === 'commit'
            ? `the commit ${base.ref} cannot be found`
            : `no merge base with ${base.ref} can be found`;
    const tracked = await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .captured */ .F)('git', ['diff', '--name-only', '--no-renames', '--no-ext-diff', '--ignore-submodules=untracked', '-z', commit, '--'], repository, env);
    const untracked = await (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$)(['ls-files', '--others', '--exclude-standard', '-z'], repository, env);
    if (tracked.exitCode !== 0 || untracked === undefined)
        return `git cannot compare with ${commit.slice(0, 7)}: ${tracked.stderr.trim()}`;
    const names = [
        ...tracked.stdout.split('\0'),
        ...untracked.split('\0').filter((name) => !LEFT_BY_A_RUN.test(name)),
    ].filter(Boolean);
    const configs = names.filter((name) => isConfigFile(name) && !name.includes('\n'));
    const blobs = await blobsAt(commit, configs, repository).catch(() => undefined);
    if (!blobs)
        return `git cannot read the config of ${commit.slice(0, 7)}`;
    const atBase = new Map(configs.map((name, index) => [node_path__WEBPACK_IMPORTED_MODULE_0__.join(repository, name), blobs[index]]));
    return {
        repository,
        commit,
        files: names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.join(repository, name).replace(/[\\/]$/, '')),
        readBase: (file) => (atBase.has(file) ? atBase.get(file) : (0,_config_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readFromDisk */ .m)(file)),
    };
}


/***/ })

};
