export const id = 787;
export const ids = [787,886];
export const modules = {

/***/ 2168:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findChanged: () => (/* binding */ findChanged)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(100);
// EXTERNAL MODULE: ./build/config/load.js + 1 modules
var load = __webpack_require__(2202);
// EXTERNAL MODULE: ./build/config/problems.js
var problems = __webpack_require__(3515);
// EXTERNAL MODULE: ./build/config/project.js
var config_project = __webpack_require__(5614);
// EXTERNAL MODULE: ./build/config/root.js
var config_root = __webpack_require__(6119);
// EXTERNAL MODULE: ./build/select/dependencies.js
var select_dependencies = __webpack_require__(9112);
// EXTERNAL MODULE: ./build/select/difference.js
var difference = __webpack_require__(9886);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/config/modules.js
var modules = __webpack_require__(2362);
// EXTERNAL MODULE: ./build/config/node.js
var config_node = __webpack_require__(9787);
// EXTERNAL MODULE: ./build/plugins/load.js
var plugins_load = __webpack_require__(4527);
// EXTERNAL MODULE: ./build/run/words.js
var words = __webpack_require__(1447);
// EXTERNAL MODULE: ./build/terraform/module.js
var terraform_module = __webpack_require__(2095);
// EXTERNAL MODULE: ./build/terraform/version.js
var version = __webpack_require__(339);
// EXTERNAL MODULE: ./build/select/inspection.js
var inspection = __webpack_require__(3731);
;// CONCATENATED MODULE: ./build/select/inputs.js










const PACKAGE_FILES = ['package.json', 'package-lock.json', 'yarn.lock', 'pnpm-lock.yaml'];
const RELATIVE_IMPORT = /(?:from|import|require)\s*\(?\s*['"](\.{1,2}\/[^'"]+)['"]/g;
function cached(make) {
    const values = new Map();
    return (key) => {
        if (!values.has(key))
            values.set(key, make(key));
        return values.get(key);
    };
}
function linksIn(directory) {
    const entries = external_node_fs_.existsSync(directory) && external_node_fs_.statSync(directory).isDirectory()
        ? external_node_fs_.readdirSync(directory, { withFileTypes: true })
        : [];
    return entries
        .filter((entry) => entry.isSymbolicLink())
        .map(({ name }) => external_node_path_.join(directory, name))
        .flatMap((link) => [external_node_path_.resolve(directory, external_node_fs_.readlinkSync(link)), (0,config_root/* realDirectory */.Ut)(link)]);
}
/** A JavaScript module, the files that it imports by relative path, and what pins the packages among them. */
async function codeFiles(specifier, from) {
    const main = await (0,modules/* findModule */.k)(specifier, from);
    const named = external_node_path_.resolve(external_node_path_.dirname(from), specifier);
    if (!main || !external_node_path_.isAbsolute(main) || main.includes('node_modules')) {
        return [
            named,
            ...[...(0,config_root/* upwards */.Hy)(external_node_path_.dirname(from))].flatMap((above) => PACKAGE_FILES.map((name) => external_node_path_.join(above, name))),
        ];
    }
    const files = new Set([main]);
    for (const file of files) {
        for (const [, imported = ''] of ((0,terraform_module/* readText */.yR)(file) ?? '').matchAll(RELATIVE_IMPORT)) {
            files.add((await (0,modules/* findModule */.k)(imported, file)) ?? external_node_path_.resolve(external_node_path_.dirname(file), imported));
        }
    }
    return [named, ...files];
}
/** Reads each directory and each script once, however many targets share it. */
function inputsReader(env) {
    const moduleAt = cached(terraform_module/* readModule */.bH);
    const modulesOf = cached((directory) => {
        const all = (0,terraform_module/* withLocalModules */.rD)(moduleAt(directory), moduleAt).map((module) => module.directory);
        return [...new Set([...all.slice(1), ...all.map(config_root/* realDirectory */.Ut), ...all.flatMap(linksIn)])].filter((each) => each !== directory);
    });
    const versionFilesOf = cached((directory) => version/* VERSION_FILES */.T.flatMap((name) => {
        const candidates = [...(0,config_root/* upwards */.Hy)(directory)].map((above) => external_node_path_.join(above, name));
        const nearest = candidates.findIndex((file) => external_node_fs_.existsSync(file));
        return nearest < 0 ? candidates : candidates.slice(0, nearest + 1);
    }));
    const code = cached((key) => codeFiles(...JSON.parse(key)));
    const pathsIn = cached((step) => (0,words/* splitWords */.yM)(step)
        .words.map((word) => word.map(({ text }) => text).join(''))
        .filter((word) => /^(-[\w-]+=)?\.\.\//.test(word)));
    return async (target) => {
        const scope = (0,inspection/* inspectionScope */.PB)(target, env);
        const known = (0,inspection/* ifResolvable */.Pi)(() => ({
            directory: scope.directory,
            files: ['tfVarsFiles', 'backendConfigFile'].flatMap((key) => scope.texts(['terraform', key])),
            watch: [...(0,config_node/* scalarsOf */.TM)(scope.node(['watch']))].flatMap((item) => [...(0,config_node/* scalarsOf */.TM)(scope.resolve(item))].map(({ text }) => ({
                glob: text,
                from: external_node_path_.dirname(item.at?.source.file ?? target.project.file),
            }))),
        }));
        if (!known)
            return undefined;
        const { directory, files, watch } = known;
        const scripts = [...(0,config_node/* scalarsOf */.TM)((0,config_node/* child */.jf)(target.spec, 'modules')), ...(0,plugins_load/* ownPlugins */.TB)(target.spec)];
        const javascript = await Promise.all(scripts.map(({ text, at }) => code(JSON.stringify([text, at?.source.file ?? target.project.file]))));
        const named = ['hooks', 'actions'].flatMap((key) => [...(0,config_node/* scalarsOf */.TM)((0,config_node/* child */.jf)(target.spec, key))].flatMap(({ text }) => pathsIn(text)));
        return {
            directory,
            modules: modulesOf(directory),
            settingsFiles: files.map((file) => external_node_path_.resolve(directory, file)).flatMap((file) => [file, (0,config_root/* realDirectory */.Ut)(file)]),
            otherFiles: [
                ...versionFilesOf(directory),
                ...javascript.flat(),
                ...named.map((word) => external_node_path_.resolve(directory, word.replace(/^-[\w-]+=/, ''))),
            ],
            watch,
        };
    };
}

// EXTERNAL MODULE: ./build/select/paths.js
var select_paths = __webpack_require__(589);
// EXTERNAL MODULE: ./build/config/template.js
var template = __webpack_require__(4853);
;// CONCATENATED MODULE: ./build/select/resolved-settings.js





/** The keys that change what a run does. Any other key matters only through a template that reads it. */
const ACTING = [
    'terraform',
    'config',
    'hooks',
    'actions',
    'plugins',
    'modules',
    'dependsOn',
    'protect',
    'secrets',
    'drift',
    'review',
    'git',
    'aws',
];
function comparable(node) {
    if (node?.kind === 'scalar')
        return [typeof node.value, node.text];
    if (node?.kind === 'list')
        return node.items.map(comparable);
    const sorted = (0,config_node/* entriesOf */.Mc)(node).sort(([a], [b]) => (a < b ? -1 : 1));
    return { map: sorted.map(([key, value]) => [key, comparable(value)]) };
}
const runsCode = ({ spec }) => (0,config_node/* entriesOf */.Mc)((0,config_node/* child */.jf)(spec, 'modules')).length > 0 || (0,plugins_load/* ownPlugins */.TB)(spec).length > 0;
/** A template that chooses by what only a run knows may read a key that it does not read now. */
function choosesAtRunTime(node) {
    return [...(0,config_node/* scalarsOf */.TM)(node)]
        .flatMap(({ text }) => (0,template/* piecesOf */.Xe)(text))
        .some((piece) => piece.kind === 'template' &&
        /\b(env|deps|args|cmd)\b/.test(piece.code) &&
        /\b(spec|conf|target)\b(?!\.(name|id)\b)/.test(piece.code));
}
/** The first key whose resolved value differs between two versions of a target. */
function differingSetting(base, head, env) {
    const differs = (key, read) => JSON.stringify(read(base, key)) !== JSON.stringify(read(head, key));
    const written = (target, key) => comparable((0,config_node/* child */.jf)(target.spec, key));
    const everyKey = [...new Set([...base.spec.entries.keys(), ...head.spec.entries.keys()])];
    const unknowable = () => {
        const key = everyKey.find((each) => differs(each, written));
        return key && `${key} (which code or a template may read)`;
    };
    // The same relative path means another file where another terrascript.yml declares it.
    const declarers = ({ spec }, key) => [...(0,config_node/* scalarsOf */.TM)((0,config_node/* child */.jf)(spec, key))].map(({ at }) => at?.source.file);
    const moved = ['modules', 'plugins'].find((key) => differs(key, declarers));
    if (moved)
        return moved;
    try {
        const scopes = new Map([base, head].map((target) => [target, (0,inspection/* inspectionScope */.PB)(target, env)]));
        const resolved = (target, key) => {
            const node = (0,config_node/* child */.jf)(target.spec, key);
            return comparable(node && scopes.get(target)?.resolve(node));
        };
        // As written too: a template that gives the same value here may give another in a run.
        const found = ACTING.find((key) => differs(key, resolved) || (differs(key, written) && readsRunTime(base, head, key)));
        return (found ??
            (runsCode(head) || ACTING.some((key) => choosesAtRunTime((0,config_node/* child */.jf)(head.spec, key))) ? unknowable() : undefined));
    }
    catch (thrown) {
        if (!(thrown instanceof problems/* UserError */.yo))
            throw thrown;
        return unknowable();
    }
}
function readsRunTime(base, head, key) {
    const templates = ({ spec }) => JSON.stringify([...(0,config_node/* scalarsOf */.TM)((0,config_node/* child */.jf)(spec, key))]
        .map(({ text }) => text)
        .filter((text) => ['env', 'deps', 'args', 'cmd'].some((name) => (0,template/* templateMentions */.cP)(text, name)))
        .sort());
    return templates(base) !== templates(head);
}

;// CONCATENATED MODULE: ./build/select/changed.js












const LOADED_BY_ITSELF = /^terraform\.tfvars|\.auto\.tfvars/;
/** The changed files, arranged so that a target's questions cost no pass over all of them. */
class ChangedFiles {
    #files;
    #below = new Map();
    #matches = new Map();
    constructor(files) {
        this.#files = new Set(files);
        for (const file of files.filter((each) => !(0,difference.isConfigFile)(each))) {
            for (const directory of (0,config_root/* upwards */.Hy)(file)) {
                const list = this.#below.get(directory);
                if (list)
                    list.push(file);
                else
                    this.#below.set(directory, [file]);
            }
        }
    }
    has(file) {
        return this.#files.has(file);
    }
    /** What changed at or below `place`, or around it: git shows a submodule or a link as one file. */
    at(place) {
        return this.#below.get(place) ?? [...(0,config_root/* upwards */.Hy)(place)].filter((above) => this.#files.has(above));
    }
    matching(glob, from) {
        const key = `${from}\0${glob}`;
        if (!this.#matches.has(key)) {
            // The leading `..` and `.` of the glob move its directory.
            const [, up = '', rest = ''] = /^((?:\.\.?\/)*)(.*?)\/?$/s.exec(glob) ?? [];
            const base = external_node_path_.resolve(from, up);
            const patterns = [rest, `${rest}/**`].map((pattern) => new index_min/* Minimatch */.VR(pattern.replace(/^\//, '') || '**', { dot: true, nonegate: true }));
            this.#matches.set(key, this.at(base).find((file) => patterns.some((pattern) => pattern.match((0,problems/* displayPath */.Gt)(file, base)))));
        }
        return this.#matches.get(key);
    }
}
/** The base commit's tree, or why it cannot be had. */
async function loadBase(root, { readBase, files, commit }) {
    if (files.includes(external_node_path_.join(root.directory, load/* RC_FILE */.$X)))
        return `${load/* RC_FILE */.$X} changed, and its old version cannot be run`;
    if (!files.some(difference.isConfigFile))
        return root;
    try {
        return (0,config_project/* rootOf */.I5)(await (0,load/* loadProjectFrom */.o_)(root.directory, readBase));
    }
    catch (thrown) {
        if (!(thrown instanceof problems/* UserError */.yo))
            throw thrown;
        return `the config of ${commit.slice(0, 7)} is missing or cannot be read`;
    }
}
/** Which targets of the whole tree a difference affects, or why that cannot be known. `paths` limits the removed ones. */
async function findChanged(project, paths, candidates, difference, env) {
    const root = (0,config_project/* rootOf */.I5)(project);
    const base = await loadBase(root, difference);
    if (typeof base === 'string')
        return base;
    const changed = new ChangedFiles(difference.files);
    const name = (file) => (0,problems/* displayPath */.Gt)(file, difference.repository);
    const before = new Map((0,config_project/* targetsIn */.A6)(base).map((target) => [target.id, target]));
    const all = (0,config_project/* targetsIn */.A6)(root);
    const projectDirectories = new Set([...(0,config_project/* projectsIn */.WE)(root), ...(0,config_project/* projectsIn */.WE)(base)].map(({ directory }) => directory));
    const gone = new Set(before.keys());
    for (const { id } of all)
        gone.delete(id);
    const read = inputsReader(env);
    const inputs = new Map();
    const formerly = [...before.values()].filter(({ id }) => gone.has(id));
    for (const target of [...all, ...formerly, ...candidates.filter((each) => each.name === config_project/* NULL_TARGET */.Y3)])
        inputs.set(target, await read(target));
    const someonesSettings = new Set([...inputs.values()].flatMap((each) => each?.settingsFiles ?? []));
    const ownFiles = new Map();
    function changedIn(directory) {
        const isOwn = (file) => {
            const between = [...(0,config_root/* upwards */.Hy)(external_node_path_.dirname(file))].filter((above) => above.length > directory.length);
            const loaded = between.length === 0 && LOADED_BY_ITSELF.test(external_node_path_.basename(file));
            return loaded || (!someonesSettings.has(file) && !between.some((above) => projectDirectories.has(above)));
        };
        if (!ownFiles.has(directory))
            ownFiles.set(directory, changed.at(directory).find(isOwn));
        return ownFiles.get(directory);
    }
    function ownReason(target) {
        const old = before.get(target.id);
        const files = inputs.get(target);
        if (!old && target.name !== config_project/* NULL_TARGET */.Y3)
            return 'it is new';
        if (old && old.project.directory !== target.project.directory)
            return 'its directory moved';
        if (!files)
            return difference.files.length > 0 ? 'its files cannot be known without running it' : undefined;
        const file = [...files.settingsFiles, ...files.otherFiles].map((each) => changed.at(each)[0]).find(Boolean) ??
            changedIn(files.directory) ??
            files.modules.map((module) => changed.at(module)[0]).find(Boolean) ??
            files.watch.map(({ glob, from }) => changed.matching(glob, from)).find(Boolean);
        if (file)
            return `${name(file)} changed`;
        const edited = [...(0,config_project/* lineage */.OZ)(target.project), ...(old ? (0,config_project/* lineage */.OZ)(old.project) : [])].find((each) => changed.has(each.file));
        if (!edited)
            return undefined;
        const setting = old ? differingSetting(old, target, env) : 'its settings';
        return setting && `${setting} changed in its config`;
    }
    const dependencies = new select_dependencies/* Dependencies */.i(root);
    const involved = new Set(candidates);
    for (const target of involved)
        for (const dependency of dependencies.of(target))
            involved.add(dependency.target);
    const reasons = new Map();
    for (const target of dependencies.order([...involved])) {
        const upstream = dependencies.of(target).find((dependency) => reasons.has(dependency.target.id));
        const reason = ownReason(target) ?? (upstream && `it depends on ${upstream.target.id}`);
        if (reason)
            reasons.set(target.id, reason);
    }
    const start = (0,config_project/* projectsIn */.WE)(base).find(({ id }) => id === project.id);
    const matched = (some) => (gone.size > 0 && start && (0,inspection/* ifResolvable */.Pi)(() => (0,select_paths/* matchTargets */._O)(start, some))) || [];
    const [exclusions, wanted] = [paths.filter((each) => /^!./.test(each)), paths.filter((each) => !/^!./.test(each))];
    const spared = new Set(exclusions.flatMap((each) => matched([each.slice(1)])));
    const removed = (wanted.length > 0 ? wanted : ['*'])
        .flatMap((each) => matched([each]))
        .filter((target) => gone.has(target.id) && !spared.has(target));
    return { reasons, removed: [...new Set(removed.map(({ id }) => id))] };
}


/***/ }),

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
