export const id = 143;
export const ids = [143];
export const modules = {

/***/ 9143:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findChanged: () => (/* binding */ findChanged)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/config/load.js + 1 modules
var load = __webpack_require__(2202);
// EXTERNAL MODULE: ./build/config/problems.js
var problems = __webpack_require__(3515);
// EXTERNAL MODULE: ./build/config/project.js
var config_project = __webpack_require__(5614);
// EXTERNAL MODULE: ./build/config/root.js
var config_root = __webpack_require__(6119);
// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(100);
// EXTERNAL MODULE: ./build/select/difference.js
var difference = __webpack_require__(9886);
;// CONCATENATED MODULE: ./build/select/changed-files.js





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
        return (0,index_min/* braceExpand */.KA)(glob)
            .map((each) => this.#matching(each, from))
            .find(Boolean);
    }
    #matching(glob, from) {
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

// EXTERNAL MODULE: ./build/select/dependencies.js
var select_dependencies = __webpack_require__(9112);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: ./build/config/modules.js
var modules = __webpack_require__(2362);
// EXTERNAL MODULE: ./build/config/node.js
var config_node = __webpack_require__(9787);
// EXTERNAL MODULE: ./build/config/plugins.js
var plugins = __webpack_require__(7151);
// EXTERNAL MODULE: ./build/config/words.js
var words = __webpack_require__(730);
// EXTERNAL MODULE: ./build/terraform/module.js
var terraform_module = __webpack_require__(2095);
// EXTERNAL MODULE: ./build/terraform/version.js
var version = __webpack_require__(339);
// EXTERNAL MODULE: ./build/select/inspection.js
var inspection = __webpack_require__(3731);
;// CONCATENATED MODULE: ./build/select/inputs.js











const PACKAGE_FILES = ['package.json', 'package-lock.json', 'yarn.lock', 'pnpm-lock.yaml'];
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\s]+)['"]/g;
/** An unset variable stays as typed, and an output's stand-in is in angle brackets. */
const KNOWN_ONLY_IN_A_RUN = /\$[{A-Za-z_]|<.* for /;
function cached(make) {
    const values = new Map();
    return (key) => {
        if (!values.has(key))
            values.set(key, make(key));
        return values.get(key);
    };
}
/** A JavaScript module, the files that it imports by relative path, and what pins any packages among them. */
async function codeFiles(specifier, from) {
    const main = await (0,modules/* findModule */.k)(specifier, from);
    const isLocal = main !== undefined && external_node_path_.isAbsolute(main) && !main.includes('node_modules');
    const files = new Set(isLocal ? [main] : []);
    let usesPackages = !isLocal;
    for (const file of files) {
        for (const [, imported = ''] of ((0,terraform_module/* readText */.yR)(file) ?? '').matchAll(IMPORT)) {
            if (imported.startsWith('.')) {
                files.add((await (0,modules/* findModule */.k)(imported, file)) ?? external_node_path_.resolve(external_node_path_.dirname(file), imported));
            }
            else
                usesPackages ||= !(0,external_node_module_.isBuiltin)(imported);
        }
    }
    const pins = [...(0,config_root/* upwards */.Hy)(external_node_path_.dirname(isLocal ? main : from))].flatMap((above) => PACKAGE_FILES.map((name) => external_node_path_.join(above, name)));
    return [external_node_path_.resolve(external_node_path_.dirname(from), specifier), ...files, ...(usesPackages ? pins : [])];
}
/** Reads each directory and each script once, however many targets share it. Undefined means that only a run can tell. */
function inputsReader(command, env) {
    const moduleAt = cached(terraform_module/* readModule */.bH);
    const modulesOf = cached((directory) => {
        const all = (0,terraform_module/* withLocalModules */.rD)(moduleAt(directory), moduleAt);
        return all.some(({ calls }) => calls.some(({ computed }) => computed))
            ? undefined
            : all.slice(1).map((module) => module.directory);
    });
    const versionFilesOf = cached((directory) => version/* VERSION_FILES */.T.flatMap((name) => {
        const candidates = [...(0,config_root/* upwards */.Hy)(directory)].map((above) => external_node_path_.join(above, name));
        const nearest = candidates.findIndex((file) => external_node_fs_.existsSync(file));
        return nearest < 0 ? candidates : candidates.slice(0, nearest + 1);
    }));
    const code = cached((key) => codeFiles(...JSON.parse(key)));
    const wordsOf = cached((step) => (0,words/* splitWords */.yM)(step).words);
    const ambient = Object.entries(env).flatMap(([name, value = '']) => name.startsWith('TF_CLI_ARGS') ? wordsOf(value) : []);
    /** The words of a target's steps and flags that look like the names of files. */
    function namedFiles({ spec }, scope) {
        const flags = ['config', 'terraform'].flatMap((key) => (0,config_node/* entriesOf */.Mc)((0,config_node/* child */.jf)((0,config_node/* child */.jf)(spec, key), 'env')).filter(([name]) => name.startsWith('TF_CLI_ARGS')));
        const steps = [(0,config_node/* child */.jf)(spec, 'hooks'), (0,config_node/* child */.jf)(spec, 'actions'), ...flags.map(([, node]) => node)].flatMap((node) => [
            ...(0,config_node/* scalarsOf */.TM)(node),
        ]);
        return [...command, ...ambient, ...steps.flatMap(({ text }) => wordsOf(text))]
            .flatMap((word) => (0,inspection/* ifResolvable */.Pi)(() => (0,words/* expandWord */.Vo)(word, scope, undefined)) ?? [])
            .map((word) => word.replace(/^-[\w-]+=/, ''))
            .filter((word) => /\.\w+$|^\.\.\/.*\w/.test(word));
    }
    return async (target) => {
        const scope = (0,inspection/* inspectionScope */.PB)(target, env);
        const known = (0,inspection/* ifResolvable */.Pi)(() => ({
            places: [
                scope.text(['terraform', 'cwd']) ?? '.',
                ...['tfVarsFiles', 'backendConfigFile'].flatMap((key) => scope.texts(['terraform', key])),
            ],
            watch: [...(0,config_node/* scalarsOf */.TM)(scope.node(['watch']))].flatMap((item) => [...(0,config_node/* scalarsOf */.TM)(scope.resolve(item))].map(({ text }) => ({
                glob: text,
                from: external_node_path_.dirname(item.at?.source.file ?? target.project.file),
            }))),
        }));
        if (!known || known.places.some((place) => KNOWN_ONLY_IN_A_RUN.test(place)))
            return undefined;
        const { directory } = scope;
        const modules = modulesOf(directory);
        const scripts = [...(0,config_node/* scalarsOf */.TM)((0,config_node/* child */.jf)(target.spec, 'modules')), ...(0,plugins/* ownPlugins */.TB)(target.spec)];
        const javascript = await Promise.all(scripts.map(({ text, at }) => code(JSON.stringify([text, at?.source.file ?? target.project.file]))));
        const resolve = (file) => external_node_path_.resolve(directory, file);
        return (modules && {
            directory,
            modules,
            settingsFiles: known.places.slice(1).map(resolve),
            otherFiles: [...versionFilesOf(directory), ...javascript.flat(), ...namedFiles(target, scope).map(resolve)],
            runsCode: scripts.length > 0,
            watch: known.watch,
        });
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
const runsCode = ({ spec }) => (0,config_node/* entriesOf */.Mc)((0,config_node/* child */.jf)(spec, 'modules')).length > 0 || (0,plugins/* ownPlugins */.TB)(spec).length > 0;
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
        const found = ACTING.find((key) => differs(key, resolved)) ??
            everyKey.find((key) => key !== 'targets' && readsRunTime(base, head, key));
        return (found ??
            (runsCode(head) || everyKey.some((key) => key !== 'targets' && choosesAtRunTime((0,config_node/* child */.jf)(head.spec, key)))
                ? unknowable()
                : undefined));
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
/** The base commit's tree, or why it cannot be had. */
async function loadBase(root, { readBase, files, commit }) {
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
async function findChanged(project, candidates, difference, { paths, command, env }) {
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
    const read = inputsReader(command, env);
    const inputs = new Map();
    const formerly = [...before.values()].filter(({ id }) => gone.has(id));
    for (const target of [...all, ...formerly, ...candidates.filter((each) => each.name === config_project/* NULL_TARGET */.Y3)]) {
        inputs.set(target, await read(target));
    }
    const someonesSettings = new Set([...inputs.values()].flatMap((each) => each?.settingsFiles ?? []));
    // The base's own version of this cannot be run, so whatever it gives may have changed.
    const rcFile = external_node_path_.join(root.directory, load/* RC_FILE */.$X);
    const rcChange = (external_node_fs_.existsSync(rcFile) ? await codeFiles(rcFile, rcFile) : [rcFile]).find((file) => changed.has(file));
    const directories = new Set([...inputs.values()].map((each) => each?.directory));
    const varFiles = difference.files.filter((file) => /\.tfvars(\.json)?$/.test(file));
    const pickedByCode = (directory) => varFiles.find((file) => external_node_path_.dirname(file) === directory || (!someonesSettings.has(file) && !directories.has(external_node_path_.dirname(file))));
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
        const file = rcChange ??
            (files.runsCode ? pickedByCode(files.directory) : undefined) ??
            [...files.settingsFiles, ...files.otherFiles].map((each) => changed.at(each)[0]).find(Boolean) ??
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
    const [exclusions, wanted] = [paths.filter(select_paths/* isExclusion */.VB), paths.filter((each) => !(0,select_paths/* isExclusion */.VB)(each))];
    const spared = new Set(exclusions.flatMap((each) => matched([each.slice(1)])));
    const removed = (wanted.length > 0 ? wanted : ['*'])
        .flatMap((each) => matched([each]))
        .filter((target) => gone.has(target.id) && !spared.has(target));
    return { reasons, removed: [...new Set(removed.map(({ id }) => id))] };
}


/***/ }),

/***/ 339:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ VERSION_FILES),
/* harmony export */   q: () => (/* binding */ findVersionFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _config_root_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6119);
/* harmony import */ var _config_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6246);



const FILE_OF = { terraform: '.terraform-version', tofu: '.opentofu-version' };
const VERSION_FILES = Object.values(FILE_OF);
/** The nearest version file for one of `products`, looking no higher than the git root. */
function findVersionFile(directory, products) {
    const top = (0,_config_root_js__WEBPACK_IMPORTED_MODULE_1__/* .gitRoot */ .Jl)(directory);
    for (const above of (0,_config_root_js__WEBPACK_IMPORTED_MODULE_1__/* .upwards */ .Hy)(directory)) {
        for (const product of products) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_0__.join(above, FILE_OF[product]);
            const bytes = (0,_config_source_js__WEBPACK_IMPORTED_MODULE_2__/* .readFromDisk */ .m)(file);
            const text = bytes && (0,_config_source_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(file, bytes).text.replace(/#.*/g, '').trim();
            if (text)
                return { product, file, text };
        }
        if (above === top)
            break;
    }
    return undefined;
}


/***/ })

};
