export const id = 624;
export const ids = [624];
export const modules = {

/***/ 7624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scaffold: () => (/* binding */ scaffold)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/config/problems.js
var problems = __webpack_require__(3515);
// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(5614);
// EXTERNAL MODULE: ./build/config/root.js
var root = __webpack_require__(6119);
// EXTERNAL MODULE: ./build/config/source.js
var source = __webpack_require__(6246);
// EXTERNAL MODULE: ./build/terraform/state-location.js
var state_location = __webpack_require__(4412);
// EXTERNAL MODULE: ./build/terraform/module.js
var terraform_module = __webpack_require__(2095);
;// CONCATENATED MODULE: ./build/cli/discover.js





const SHARED_NAMES = ['common', 'shared', 'global', 'globals', 'base', 'defaults', 'secrets', 'secret'];
const BACKEND_WORD = /(^|[./_-])(backends?|backend-config|tfbackend)([./_-]|$)/;
function walk(directory, skip) {
    return external_node_fs_.readdirSync(directory, { withFileTypes: true })
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((entry) => {
        const full = external_node_path_.join(directory, entry.name);
        if (!entry.isDirectory())
            return [full];
        return /^(\.|node_modules$|terraform\.tfstate\.d$)/.test(entry.name) || skip(full) ? [] : walk(full, skip);
    });
}
function targetsOf(directory, withTerraform) {
    const files = walk(directory, (inner) => withTerraform.has(inner)).map((file) => external_node_path_.relative(directory, file).replaceAll(external_node_path_.sep, '/'));
    const isBackend = (file) => BACKEND_WORD.test(file) && /\.(tfbackend|hcl|conf|config|tfvars)$/.test(file);
    const nameOf = (file) => {
        const stem = external_node_path_.posix.basename(file).replace(/\.tfvars(\.json)?$/, '');
        // envs/dev/terraform.tfvars is named by its directory.
        return /^(terraform|main|vars|variables)$/.test(stem) && file.includes('/')
            ? external_node_path_.posix.basename(external_node_path_.posix.dirname(file))
            : stem;
    };
    const varFiles = files.filter((file) => /\.tfvars(\.json)?$/.test(file) &&
        !/^terraform\.tfvars|\.auto\.tfvars|(^|\/)tests?\/|example|sample/.test(file) &&
        !isBackend(file));
    const shared = varFiles.filter((file) => SHARED_NAMES.includes(nameOf(file)));
    const names = [...new Set(varFiles.filter((file) => !shared.includes(file)).map(nameOf))];
    if (names.length === 0)
        return [{ name: 'default', varFiles: shared }];
    return names.map((name) => ({
        name,
        varFiles: [...shared, ...varFiles.filter((file) => nameOf(file) === name)],
        backendFile: files.find((file) => isBackend(file) && `.${file}.`.replace(/[/_-]/g, '.').includes(`.${name.replace(/[_-]/g, '.')}.`)),
    }));
}
/** The Terraform root modules below `start` that no terrascript.yml covers, and the topmost projects that exist. */
function discover(start) {
    const projects = [];
    const files = walk(start, (directory) => (0,root/* findConfig */.u0)(directory, source/* readFromDisk */.m) !== undefined && projects.push(directory) > 0);
    const directories = new Set(files.filter((file) => (0,terraform_module/* isConfigurationFile */.lJ)(external_node_path_.basename(file))).map((file) => external_node_path_.dirname(file)));
    const all = [...directories].map(terraform_module/* readModule */.bH);
    const covered = projects
        .flatMap((project) => walk(project, () => false))
        .filter((file) => (0,terraform_module/* isConfigurationFile */.lJ)(external_node_path_.basename(file)));
    const callers = [...all, ...[...new Set(covered.map((file) => external_node_path_.dirname(file)))].map(terraform_module/* readModule */.bH)];
    const called = new Set(callers.flatMap((module) => (0,terraform_module/* withLocalModules */.rD)(module)
        .slice(1)
        .map(({ directory }) => directory)));
    const inLibrary = (directory) => /(^|[\\/])(modules?|examples?|tests?)([\\/]|$)/.test(external_node_path_.relative(start, directory));
    const roots = all.filter(({ directory, backend }) => backend ?? (!called.has(directory) && !inLibrary(directory)));
    return { modules: roots.map((module) => ({ module, targets: targetsOf(module.directory, directories) })), projects };
}

;// CONCATENATED MODULE: ./build/cli/scaffold.js









/** Several targets of one directory need a state each: by their own backend file, or else by a workspace. */
function settingsFor({ module, targets }, { name, varFiles, backendFile }) {
    const tfVarsFiles = varFiles.length > 0 ? varFiles : undefined;
    const { type, settings = {} } = module.backend ?? {};
    if (backendFile && type)
        return { tfVarsFiles, backendConfigFile: backendFile };
    if (targets.length === 1 && !external_node_fs_.existsSync(external_node_path_.join(module.directory, 'terraform.tfstate.d', name)))
        return { tfVarsFiles };
    if (type !== 'http')
        return { tfVarsFiles, workspace: name };
    // The http backend has no workspaces.
    const { address = '${TF_HTTP_ADDRESS}' } = settings;
    const own = (url) => url.startsWith(address) ? `${address}-${name}${url.slice(address.length)}` : `${url}-${name}`;
    const locks = Object.entries(settings).filter(([key]) => key.endsWith('lock_address'));
    return {
        tfVarsFiles,
        backendConfig: Object.fromEntries([['address', address], ...locks].map(([key = '', url = '']) => [key, own(url)])),
    };
}
const usable = (name) => name.replace(/^[!=\s]+|[/,{}\s]+/g, '-');
const yaml = (value) => (0,dist/* stringify */.As)(value, { nullStr: '', lineWidth: 0, aliasDuplicateObjects: false });
/** `isolate` is for a subproject whose parent has targets too, and would hand their settings down. */
function targetsText(found, isolate) {
    const entries = found.targets.map((target) => {
        const terraform = settingsFor(found, target);
        return [usable(target.name), isolate || Object.values(terraform).some(Boolean) ? { terraform } : null];
    });
    const text = yaml({ targets: Object.fromEntries(entries) });
    return isolate ? text.replace(/^ {4}terraform:/gm, '$& !override') : text;
}
function stateLines(found, key) {
    const { module, targets } = found;
    const locations = targets.map((target) => {
        const settings = settingsFor(found, target);
        const where = (0,state_location/* stateLocation */.vJ)((0,state_location/* declaredBackend */.FU)(module, settings), settings.workspace ?? 'default', {
            directory: module.directory,
            env: process.env,
        });
        const address = settings.backendConfig && ', at an address that ends in its name';
        return {
            ...where,
            line: `  ${(0,project/* joinId */.ob)(key, usable(target.name))}: ${where.description}${address ?? ''}`,
            split: settings.workspace ?? address,
        };
    });
    const old = (0,state_location/* stateLocation */.vJ)(module.backend, 'default', { directory: module.directory, env: process.env });
    const orphaned = locations.some(({ split }) => split) && (module.backend?.type !== undefined || external_node_fs_.existsSync(old.key));
    const caution = `    Note: no target here uses ${old.description}. If resources are in that state, point a target at it before you apply.`;
    return [...locations.map(({ line }) => line), ...(orphaned ? [caution] : [])];
}
/** Writes a terrascript.yml for each Terraform root module that lacks one, and says what it did. */
function scaffold(directory) {
    const start = (0,root/* realDirectory */.Ut)(external_node_path_.resolve(directory));
    if (!external_node_fs_.existsSync(start))
        (0,problems/* fail */.fJ)(`the directory ${start} does not exist`);
    const existing = (0,root/* findConfig */.u0)(start, source/* readFromDisk */.m);
    const found = discover(start);
    const own = found.modules.find(({ module }) => module.directory === start);
    const below = found.modules.filter((each) => each !== own);
    if (existing && below.length === 0)
        return `Nothing to write: ${(0,problems/* displayPath */.Gt)(existing.file)} exists, and no root module lacks a terrascript.yml.\n`;
    if (found.modules.length + found.projects.length === 0)
        (0,problems/* fail */.fJ)(`no Terraform root module was found in ${start}`, undefined, 'Start where your .tf files are, or above them.');
    const places = [...below.map(({ module }) => module.directory), ...found.projects]
        .map((place) => (0,problems/* displayPath */.Gt)(place, start))
        .sort();
    const keys = new Map();
    for (const place of places) {
        const short = external_node_path_.posix.basename(place);
        const key = usable(places.filter((other) => external_node_path_.posix.basename(other) === short).length > 1 ? place : short);
        keys.set(place, [...keys.values()].includes(key) ? `${key}-${keys.size}` : key);
    }
    const listing = (some) => some.length > 0
        ? yaml({ subprojects: Object.fromEntries(some.map((place) => [keys.get(place), place])) })
        : '';
    const files = below.map((each) => ({ directory: each.module.directory, text: targetsText(each, own !== undefined) }));
    if (!existing)
        files.unshift({
            directory: start,
            text: [listing(places), own ? targetsText(own, false) : ''].filter(Boolean).join('\n'),
        });
    for (const file of files)
        external_node_fs_.writeFileSync(external_node_path_.join(file.directory, 'terrascript.yml'), file.text, { flag: 'wx' });
    const written = [...(own && !existing ? [own] : []), ...below];
    const keyOf = ({ module }) => keys.get((0,problems/* displayPath */.Gt)(module.directory, start)) ?? '';
    const added = below.map(({ module }) => (0,problems/* displayPath */.Gt)(module.directory, start));
    return [
        ...files.map((file) => `Wrote ${(0,problems/* displayPath */.Gt)(external_node_path_.join(file.directory, 'terrascript.yml'))}`),
        ...(existing ? ['', `${(0,problems/* displayPath */.Gt)(existing.file)} is left as it is. Add to it:`, listing(added).trimEnd()] : []),
        ...(written.length > 0
            ? ['', 'Each target will use this state:', ...written.flatMap((each) => stateLines(each, keyOf(each)))]
            : []),
        '',
        "Next: terrascript '*' plan. A plan that would create what already exists is looking at the wrong state.",
        '',
    ].join('\n');
}


/***/ })

};
