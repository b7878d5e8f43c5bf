export const id = 42;
export const ids = [42];
export const modules = {

/***/ 2042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Workdir: () => (/* reexport */ Workdir),
  binaryFor: () => (/* reexport */ binaryFor),
  ensureInit: () => (/* reexport */ ensureInit),
  readOutputs: () => (/* reexport */ readOutputs),
  runTerraform: () => (/* reexport */ runTerraform),
  stateIsEmpty: () => (/* reexport */ stateIsEmpty)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/config/problems.js
var problems = __webpack_require__(3515);
// EXTERNAL MODULE: ./build/terraform/binary.js
var binary = __webpack_require__(3670);
// EXTERNAL MODULE: ./build/terraform/module.js
var terraform_module = __webpack_require__(2095);
// EXTERNAL MODULE: ./build/config/root.js
var root = __webpack_require__(6119);
// EXTERNAL MODULE: ./build/config/source.js
var source = __webpack_require__(6246);
;// CONCATENATED MODULE: ./build/terraform/version.js



const FILE_OF = { terraform: '.terraform-version', tofu: '.opentofu-version' };
const VERSION_FILES = Object.values(FILE_OF);
/** The nearest version file for one of `products`, looking no higher than the git root. */
function findVersionFile(directory, products) {
    const top = (0,root/* gitRoot */.Jl)(directory);
    for (const above of (0,root/* upwards */.Hy)(directory)) {
        for (const product of products) {
            const file = external_node_path_.join(above, FILE_OF[product]);
            const bytes = (0,source/* readFromDisk */.m)(file);
            const text = bytes && (0,source/* decode */.D)(file, bytes).text.replace(/#.*/g, '').trim();
            if (text)
                return { product, file, text };
        }
        if (above === top)
            break;
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/run/prints.js
var prints = __webpack_require__(6820);
// EXTERNAL MODULE: ./build/run/task.js
var run_task = __webpack_require__(7185);
;// CONCATENATED MODULE: ./build/run/terraform/binary.js







const REQUIRED = 'required_version';
const productOf = (name) => (name === 'terraform' || name === 'tofu' ? name : undefined);
/** The binary's name, and the version that is wanted of it, if any. */
function wishOf(workdir) {
    const { task, directory } = workdir;
    const { scope, run } = task;
    const named = workdir.namedBinary ?? scope.text(['terraform', 'terraformCommand']);
    const products = named === undefined ? ['terraform', 'tofu'] : [productOf(named) ?? []].flat();
    const file = run.memo.once(['version file', directory, products], () => findVersionFile(directory, products));
    const name = named ?? file?.product ?? 'terraform';
    const stated = [
        { text: run.options.terraformVersion, source: 'terraform-version' },
        {
            text: scope.text(['terraform', 'version']),
            source: 'terraform.version',
            at: scope.raw(['terraform', 'version'])?.at,
        },
        { text: file?.text, source: (0,problems/* displayPath */.Gt)(file?.file ?? '', run.repository) },
    ].find((each) => Boolean(each.text));
    // tfenv's words for "whatever the configuration allows".
    if (stated && !/^(min-required|latest-allowed)$/.test(stated.text))
        return { name, wish: stated };
    const required = productOf(name)
        ? (0,terraform_module/* withLocalModules */.rD)(workdir.module).flatMap((module) => (0,terraform_module/* requiredVersions */.qM)(module, name))
        : [];
    return {
        name,
        wish: required.length > 0 ? { text: [...new Set(required)].join(', '), source: REQUIRED } : undefined,
    };
}
/** Shows a download as it goes. A held log would show it only afterwards, so a parallel run gets a block for it. */
function withProgress(task, title, work) {
    const { output, serial, locks } = task.run;
    function run(say) {
        let shown = 0;
        return work((share) => {
            const quarter = Math.floor(share * 4);
            if (quarter > shown)
                say(`  ${(shown = quarter) * 25}%`);
        });
    }
    if (serial)
        return (0,run_task/* note */.N4)(task, title).then(() => run((text) => (0,run_task/* note */.N4)(task, text)));
    return (0,prints/* uncaptured */.u)(() => locks.inTurn('output', () => {
        output.open(title);
        return run((text) => output.write('note', `${text}\n`)).finally(() => output.close());
    }));
}
async function obtain(task, product, constraint, where) {
    const { cachedBinary, cachedVersions, install, publishedVersions } = await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(768)]).then(__webpack_require__.bind(__webpack_require__, 1387));
    const { env, signal, memo } = task.run;
    const allows = (version) => constraint?.allows(version) ?? !version.includes('-');
    // What was there at the start, so that a target's version does not depend on which target came first.
    const cached = memo.once(['cached', product], () => cachedVersions(product, env));
    const published = () => memo.once(['published', product], () => publishedVersions(product, { env, signal }));
    const present = where === 'site' ? undefined : cached.find(allows);
    if (where === 'cache' && present === undefined)
        (0,problems/* fail */.fJ)('none is in the cache');
    const version = present ?? constraint?.exact ?? (await published()).find(allows);
    if (version === undefined || !allows(version))
        return (0,problems/* fail */.fJ)('no release for this platform matches');
    if (cached.includes(version))
        return cachedBinary(product, version, env);
    return memo.once(['install', product, version], () => withProgress(task, `Downloading ${product} ${version}`, (onProgress) => install(product, version, { env, signal, onProgress })));
}
/** The Terraform for a step: the one on PATH where it is a wanted version, else a release that is. */
async function binaryFor(workdir, mayDownload = true) {
    const { task, directory } = workdir;
    const { run } = task;
    const { name, wish } = wishOf(workdir);
    if (run.options.dryRun)
        return { name, command: name };
    task.installed = undefined;
    const env = workdir.environment();
    const found = (0,binary/* findBinary */.jS)(name, env, directory);
    const newest = wish?.text === 'latest';
    const constraint = wish && !newest
        ? (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(996)]).then(__webpack_require__.bind(__webpack_require__, 6996))).parseConstraint(wish.text, wish.source !== REQUIRED)
        : undefined;
    // Terraform has its own words for a required_version that it cannot read.
    if (wish && !newest && !constraint && wish.source !== REQUIRED) {
        (0,problems/* fail */.fJ)(`${wish.source} is "${wish.text}", which is no version or constraint`, wish.at, 'Write one such as 1.11.4, "~> 1.11" or latest.');
    }
    if (found && !constraint && !newest)
        return { name, command: found };
    // A version manager's shim answers by the directory, but the same for the same wish.
    const present = found && (await run.memo.once(['version', found, wish?.text], () => (0,binary/* versionOf */.E4)(found, directory, env)));
    if (found && present && (constraint?.allows(present) || constraint?.allows(present.replace(/-.*/, '')))) {
        return { name, command: found };
    }
    const state = found
        ? `${name} on PATH is ${present ? `version ${present}` : 'of no known version'}`
        : `${name} was not found on PATH`;
    const wanted = wish ? `${wish.source} wants ${wish.text}; ${state}` : state;
    const product = productOf(name) ??
        (0,problems/* fail */.fJ)(wanted, wish?.at, 'Only terraform and tofu can be installed. Check terraform.terraformCommand.');
    try {
        const command = await obtain(task, product, constraint, !mayDownload ? 'cache' : newest ? 'site' : 'either');
        task.installed = external_node_path_.dirname(command);
        return { name, command };
    }
    catch (thrown) {
        (0,run_task/* stopIfCancelled */.FE)(run);
        if (!(thrown instanceof problems/* UserError */.yo))
            throw thrown;
        return (0,problems/* fail */.fJ)(`${wanted}, and none could be installed: ${thrown.problems[0]?.message}`, wish?.at, 'Put a suitable one on PATH, or check the version and TERRASCRIPT_MIRROR.');
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/config/node.js
var node = __webpack_require__(9787);
// EXTERNAL MODULE: ./build/config/project.js
var project = __webpack_require__(5614);
// EXTERNAL MODULE: ./build/terraform/flags.js
var flags = __webpack_require__(4368);
// EXTERNAL MODULE: ./build/terraform/lock-file.js
var lock_file = __webpack_require__(5319);
;// CONCATENATED MODULE: ./build/terraform/state-location.js



/** For each backend, the settings and the variables that say where the state is, as opposed to how to reach it. */
const WHERE = {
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
function flattenValues(values, prefix = '') {
    if (Array.isArray(values) && values.length === 1 && (0,node/* isRecord */.u4)(values[0]))
        return flattenValues(values[0], prefix);
    if ((0,node/* isRecord */.u4)(values)) {
        return Object.entries(values).flatMap(([name, value]) => flattenValues(value, `${prefix}${name}.`));
    }
    return values === null || values === undefined ? [] : [[prefix.slice(0, -1), (0,node/* toText */.fE)(values)]];
}
/** The backend that init would set up, going by the configuration alone. */
function declaredBackend(module, settings) {
    if (!module.backend)
        return undefined;
    const files = [settings.backendConfigFile ?? []]
        .flat()
        .map((file) => (0,terraform_module/* readOutline */.pm)(external_node_path_.resolve(module.directory, file)));
    const layers = [module.backend.settings, ...files.map((file) => (0,terraform_module/* flatten */.Bq)(file))].flatMap((layer) => Object.entries(layer));
    return {
        type: module.backend.type,
        settings: Object.fromEntries([...layers, ...flattenValues(settings.backendConfig)]),
    };
}
/** The backend that init did set up in a data directory. */
function initializedBackend(dataDirectory) {
    try {
        const record = JSON.parse((0,terraform_module/* readText */.yR)(external_node_path_.join(dataDirectory, 'terraform.tfstate')) ?? '{}');
        const backend = (0,node/* isRecord */.u4)(record) ? record.backend : undefined;
        if (!(0,node/* isRecord */.u4)(backend) || typeof backend.type !== 'string' || backend.type === '')
            return undefined;
        return { type: backend.type, settings: Object.fromEntries(flattenValues(backend.config)) };
    }
    catch {
        return undefined;
    }
}
/** The workspace that `workspace select` or `new` left in a data directory. */
const selectedWorkspace = (dataDirectory) => (0,terraform_module/* readText */.yR)(external_node_path_.join(dataDirectory, 'environment'))?.trim() || undefined;
/** `stateFlag` is the value of `-state`, which only the local backend obeys. */
function stateLocation(backend, workspace, around) {
    const { directory, env, stateFlag } = around;
    const { type, settings } = backend ?? { type: 'local', settings: {} };
    if (type === 'local') {
        const inWorkspace = external_node_path_.join(settings.workspace_dir ?? 'terraform.tfstate.d', workspace, 'terraform.tfstate');
        const file = stateFlag ?? (workspace === 'default' ? (settings.path ?? 'terraform.tfstate') : inWorkspace);
        return { key: external_node_path_.resolve(directory, file), description: `the local file ${file.replaceAll('\\', '/')}` };
    }
    const [names, variables] = WHERE[type] ?? [/^/];
    const all = { ...(type === 'http' && { address: env.TF_HTTP_ADDRESS ?? '' }), ...settings };
    const parts = [
        ...Object.entries(all).filter(([name, value]) => names.test(name) && value !== ''),
        ...Object.entries(env).filter(([name]) => variables?.test(name)),
        // The same key in another S3-compatible store is another state. The block is spelled in several ways.
        ...Object.entries(all).flatMap(([name, value]) => name.startsWith('endpoints') ? (value.match(/https?:[^\s",}]+/g) ?? []).map((url) => ['endpoints', url]) : []),
    ];
    const named = settings['workspaces.name'] !== undefined;
    const shown = all.key ?? all.prefix ?? all['workspaces.name'];
    return {
        key: JSON.stringify([type, named ? '' : workspace, parts.sort()]),
        description: `the ${type} backend${shown ? ` at ${shown}` : ''}, workspace ${workspace}`,
    };
}

// EXTERNAL MODULE: ./build/run/environment.js
var environment = __webpack_require__(9679);
// EXTERNAL MODULE: ./build/run/hooks.js
var hooks = __webpack_require__(6458);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/report/shell-words.js
var shell_words = __webpack_require__(2513);
// EXTERNAL MODULE: ./build/terraform/hcl.js
var hcl = __webpack_require__(4236);
;// CONCATENATED MODULE: ./build/run/terraform/provider-cache.js











function usersCache(env, directory) {
    const home = process.platform === 'win32'
        ? external_node_path_.join(env.APPDATA ?? '', 'terraform.rc')
        : external_node_path_.join(env.HOME ?? external_node_os_.homedir(), '.terraformrc');
    const configured = (0,terraform_module/* readOutline */.pm)(env.TF_CLI_CONFIG_FILE ?? home).attributes.get('plugin_cache_dir');
    const expanded = configured && (0,hcl/* literal */.eu)(configured).replace(/\$\{?(\w+)\}?/g, (_, name) => env[name] ?? '');
    const cache = env.TF_PLUGIN_CACHE_DIR || expanded;
    return cache ? external_node_path_.resolve(directory, cache) : undefined;
}
/** Every module of the configuration. Remote ones are fetched first, outside any turn, since they may need providers too. */
async function allModules(workdir) {
    const local = (0,terraform_module/* withLocalModules */.rD)(workdir.module);
    if (local.every(({ calls }) => calls.every(({ source }) => (0,terraform_module/* isLocalSource */.Zo)(source))))
        return local;
    await workdir.capture(['get', '-no-color'], { quiet: true });
    const manifest = JSON.parse((0,terraform_module/* readText */.yR)(external_node_path_.join(workdir.dataDirectory, 'modules', 'modules.json')) ?? '{}');
    const entries = (0,node/* isRecord */.u4)(manifest) && Array.isArray(manifest.Modules) ? manifest.Modules : [];
    return [...local, ...entries.map(({ Dir = '.' }) => (0,terraform_module/* readModule */.bH)(external_node_path_.resolve(workdir.directory, Dir)))];
}
const entryOf = (cache, { address, version }) => external_node_path_.join(cache, address, version, lock_file/* PLATFORM */.i9);
async function wouldOverwrite({ task }, cache, locked, needed) {
    for (const provider of locked) {
        const entry = entryOf(cache, provider);
        if (!external_node_fs_.existsSync(entry))
            continue;
        // An entry that cannot be read is as good as a wrong one.
        const hash = await task.run.memo.once(['provider hash', entry], () => (0,lock_file/* packageHash */.Hi)(entry).catch(() => ''));
        if (!provider.hashes.includes(hash))
            return true;
    }
    const unlocked = needed.filter((source) => !locked.some(({ address }) => address.toLowerCase().endsWith(`/${source}`)));
    return unlocked.some((source) => (0,terraform_module/* listDirectory */.KG)(cache).some((host) => external_node_fs_.existsSync(external_node_path_.join(cache, host, source))));
}
/** Warns where init had to add this platform's hash, which it will do again on every fresh checkout. */
function warnOfMissingHashes({ task, directory }, before) {
    const grew = (0,lock_file/* lockedProviders */.hJ)(directory).some(({ address, version, hashes }) => {
        const old = before.find((each) => each.address === address && each.version === version);
        return old && hashes.some((hash) => hash.startsWith('h1:') && !old.hashes.includes(hash));
    });
    if (!grew)
        return;
    const here = (0,shell_words/* targetCommand */.d)(task.id, ['providers', 'lock', `-platform=${lock_file/* PLATFORM */.i9}`]);
    (0,run_task/* warn */.R8)(task.run, {
        message: `a ${lock_file/* LOCK_FILE */.FI} lacks the hashes for ${lock_file/* PLATFORM */.i9}, so the provider cache cannot be used with it`,
        fix: `Run \`terraform providers lock -platform=${lock_file/* PLATFORM */.i9}\` in ${(0,problems/* displayPath */.Gt)(directory, task.run.repository)} (here: ${here}) and wherever else init changed that file, and commit it.`,
    });
}
/** Runs an init so that each provider version is fetched once, and no running plan's provider is touched. */
async function withProviderCache(workdir, upgrade, init) {
    const { task, directory } = workdir;
    const { run } = task;
    const providers = (await allModules(workdir)).flatMap((module) => [...module.providers]);
    if (providers.length === 0)
        return init({});
    const cache = usersCache(workdir.environment(), directory) ?? external_node_path_.join((0,environment/* makeDataRoot */.NF)(run.root.directory), '_providers');
    external_node_fs_.mkdirSync(cache, { recursive: true });
    const hasLockFile = external_node_fs_.existsSync(external_node_path_.join(directory, lock_file/* LOCK_FILE */.FI));
    const locked = (0,lock_file/* lockedProviders */.hJ)(directory);
    const needed = [...new Set(providers.map(([source]) => source))];
    // Without this Terraform ignores the cache where there is no lock file; with it, a lock file can make init fail.
    const cached = {
        TF_PLUGIN_CACHE_DIR: cache,
        TF_PLUGIN_CACHE_MAY_BREAK_DEPENDENCY_LOCK_FILE: hasLockFile ? undefined : 'true',
    };
    const requirements = JSON.stringify([cache, [...new Set(providers.map(String))].sort()]);
    const served = run.memo.once(['requirements served'], () => new Set());
    // The turn gives the init that is still to be run, or the one that it had to run itself.
    const rest = await run.locks.inTurn(`cache ${cache}`, async () => {
        // An upgrade ignores the lock file, and installs whatever it picks again.
        if (hasLockFile && ((upgrade && !run.serial) || (await wouldOverwrite(workdir, cache, locked, needed)))) {
            // A cache of its own, since one that the CLI config names cannot be turned off.
            const own = external_node_path_.join(workdir.dataDirectory, 'own-providers');
            external_node_fs_.mkdirSync(own, { recursive: true });
            return () => init({ ...cached, TF_PLUGIN_CACHE_DIR: own });
        }
        const onlyReads = hasLockFile
            ? locked.length >= needed.length && locked.every((each) => external_node_fs_.existsSync(entryOf(cache, each)))
            : !upgrade && served.has(requirements);
        if (onlyReads)
            return () => init(cached);
        const exit = await init(cached);
        if (exit.code === 0 && !hasLockFile)
            served.add(requirements);
        return () => exit;
    });
    const exit = await rest();
    if (exit.code === 0 && hasLockFile)
        warnOfMissingHashes(workdir, locked);
    if (exit.code === 0 && !hasLockFile && exit.stdout.includes('from the shared cache')) {
        await (0,run_task/* note */.N4)(task, `The new ${lock_file/* LOCK_FILE */.FI} has hashes for ${lock_file/* PLATFORM */.i9} only. Before committing it, run: terraform providers lock`);
    }
    return exit;
}

;// CONCATENATED MODULE: ./build/run/terraform/init.js














const STAMP = 'terrascript-init';
/** Test files may call for modules and providers of their own. */
const testSources = (directory) => [directory, external_node_path_.join(directory, 'tests')].flatMap((place) => (0,terraform_module/* listDirectory */.KG)(place)
    .filter((name) => /\.(tf|tofu)test\./.test(name))
    .map((name) => (0,terraform_module/* readText */.yR)(external_node_path_.join(place, name))?.match(/^\s*"?(source|version|run|provider)\b.*/gm)));
/** Covers what init acts on, and nothing else: editing a resource's arguments calls for no init. */
function fingerprint(workdir) {
    const { directory, settings, task } = workdir;
    const env = workdir.environment();
    const ambient = (0,flags/* argumentsFromEnvironment */.mm)(env, 'init');
    const files = [lock_file/* LOCK_FILE */.FI, ...[settings.backendConfigFile ?? []].flat(), ...(0,flags/* flagValues */.NW)(ambient, 'backend-config')].map((file) => (0,terraform_module/* readText */.yR)(external_node_path_.resolve(directory, file)));
    const modules = (0,terraform_module/* withLocalModules */.rD)(workdir.module).map(({ calls, providers }) => [calls, [...providers]]);
    const binary = workdir.namedBinary ?? task.scope.text(['terraform', 'terraformCommand']);
    const backend = [workdir.module.backend, settings.backendConfig, settings.backendConfigFile];
    return (0,external_node_crypto_.createHash)('sha256')
        .update((0,node/* toJson */.aB)([files, modules, testSources(directory), binary, backend, ambient]))
        .digest('hex');
}
/** Terraform only warns of this, and then keeps the state in a local file that the runner throws away. */
function missingBackendBlock(module, settings, scope) {
    const given = Object.keys(settings.backendConfig ?? {}).length > 0 || [settings.backendConfigFile ?? []].flat().length > 0;
    if (!given || module.backend)
        return undefined;
    const at = (scope.raw(['terraform', 'backendConfigFile']) ?? scope.raw(['terraform', 'backendConfig']))?.keyAt;
    const where = (0,problems/* displayPath */.Gt)(module.directory, (0,project/* rootOf */.I5)(scope.project).directory);
    const message = `backend settings are given, but the Terraform files in "${where}" have no backend block, so they would be ignored`;
    return (0,problems/* error */.z3)(message, at, 'Add one, such as `terraform { backend "s3" {} }`, or set `backendConfig: null` for this project.');
}
async function execInit(workdir, args, env, direct) {
    const words = workdir.words('init', args);
    if (direct)
        return workdir.stream(words, true, { env });
    const exit = await workdir.capture(words, { env });
    const { TF_WORKSPACE } = workdir.environment();
    // Some backends have no default workspace.
    const wantsWorkspace = exit.code !== 0 &&
        TF_WORKSPACE &&
        /selected workspace|no existing workspaces|default workspace not supported/i.test(exit.stderr);
    return wantsWorkspace ? workdir.capture(words, { env: { ...env, TF_WORKSPACE } }) : exit;
}
async function init(workdir, args, direct, remember) {
    const { task, directory, dataDirectory } = workdir;
    if (task.run.options.dryRun)
        return execInit(workdir, args, {}, false);
    if (!external_node_fs_.existsSync(directory)) {
        (0,problems/* fail */.fJ)(`the directory ${(0,problems/* displayPath */.Gt)(directory)} does not exist`, task.scope.raw(['terraform', 'cwd'])?.at);
    }
    const missing = (0,flags/* findFlag */.ch)(args, 'backend')?.value !== 'false' && missingBackendBlock(workdir.module, workdir.settings, task.scope);
    if (missing)
        throw new problems/* UserError */.yo([missing]);
    const stamp = external_node_path_.join(dataDirectory, STAMP);
    external_node_fs_.mkdirSync(dataDirectory, { recursive: true });
    (0,environment/* makeDataRoot */.NF)(directory);
    external_node_fs_.rmSync(stamp, { force: true });
    // The targets of one directory share its lock file.
    return task.run.locks.inTurn(`init ${directory}`, async () => {
        const upgrade = (0,flags/* isOn */.Mp)([...(0,flags/* argumentsFromEnvironment */.mm)(workdir.environment(), 'init'), ...args], 'upgrade');
        const exit = await withProviderCache(workdir, upgrade, (env) => execInit(workdir, args, env, direct));
        if (exit.code === 0 && remember)
            external_node_fs_.writeFileSync(stamp, fingerprint(workdir));
        return exit;
    });
}
/** `init` as a step of the user's. */
async function runInit(workdir, args, capture) {
    const { task } = workdir;
    const direct = task.run.passthrough && !capture;
    const own = direct ? [] : ['-input=false', '-no-color'];
    const withBackend = (0,flags/* findFlag */.ch)(args, 'backend')?.value !== 'false';
    // A backend from the step's own flags is not the one that the config describes, so a later run must init again.
    const exit = await init(workdir, [...own, ...args], direct, withBackend && !(0,flags/* findFlag */.ch)(args, 'backend-config'));
    if (!direct && !capture)
        await task.log.write('stdout', exit.stdout);
    if (!direct)
        await task.log.write('stderr', exit.stderr);
    if (exit.code !== 0)
        workdir.fail('init', exit);
    task.inits.set(workdir.directory, args);
    return exit.stdout;
}
/** Runs `init`, inside its own hooks only, unless a step did or nothing that it depends on has changed. */
async function ensureInit(workdir, subcommand) {
    const { task, directory, dataDirectory } = workdir;
    const done = task.inits.get(directory);
    if (done && (subcommand === 'validate' || (0,flags/* findFlag */.ch)(done, 'backend')?.value !== 'false'))
        return;
    if (task.scope.flag(['terraform', 'autoInit']) === false)
        return;
    // Validation needs providers and modules, but no state and so no credentials.
    const withBackend = subcommand !== 'validate';
    const stamp = (0,terraform_module/* readText */.yR)(external_node_path_.join(dataDirectory, STAMP));
    if (stamp !== undefined && stamp === fingerprint(workdir) && (0,lock_file/* providersInstalled */.rV)(directory, dataDirectory))
        return;
    await (0,hooks/* around */.mC)(workdir.site, ['TerraformInit'], async () => {
        workdir.reread();
        const before = initializedBackend(dataDirectory);
        // Never a migration: a fresh runner would not do one either.
        const reconfigure = withBackend && before && workdir.module.backend?.type !== 'cloud' ? ['-reconfigure'] : [];
        const exit = await init(workdir, ['-input=false', '-no-color', ...(withBackend ? reconfigure : ['-backend=false'])], false, withBackend);
        if (exit.code === 0)
            await (0,run_task/* note */.N4)(task, exit.stdout.trim().split(/\n\n\S+ has been successfully init/)[0] ?? '');
        else
            await task.log.write('stderr', exit.stdout + exit.stderr);
        if (exit.code !== 0)
            workdir.fail('init', exit);
        if (task.run.options.dryRun)
            task.inits.set(directory, []);
        const place = { directory, env: workdir.environment() };
        const [old, now] = [before, initializedBackend(dataDirectory)].map((backend) => stateLocation(backend, 'default', place));
        if (before && old?.key !== now?.key) {
            const message = `${task.id} now uses ${now?.description}, and nothing was moved there from ${old?.description}`;
            (0,run_task/* warn */.R8)(task.run, {
                message,
                fix: 'To move the state, go back to the old settings, run init, change them again, and run init -migrate-state.',
            });
        }
    });
}

// EXTERNAL MODULE: ./build/terraform/plan-json.js
var plan_json = __webpack_require__(307);
// EXTERNAL MODULE: ./build/terraform/sensitive.js
var sensitive = __webpack_require__(1727);
;// CONCATENATED MODULE: ./build/run/terraform/state.js




/** Reads the state for its secrets and outputs. Undefined where it cannot be read. */
async function readState(workdir) {
    const exit = await workdir.capture(['show', '-json'], { quiet: true });
    try {
        const state = (exit.code === 0 ? (0,plan_json/* parseExactJson */.l)(exit.stdout) : undefined);
        for (const value of (0,sensitive/* sensitiveValues */.DJ)(state))
            workdir.task.run.redactor.add(value);
        return { outputs: state.values?.outputs ?? {} };
    }
    catch {
        return undefined;
    }
}
/** Registers the sensitive values in the text of `output -json`, and gives the outputs. */
function learnOutputs({ task }, json) {
    const outputs = (0,plan_json/* parseExactJson */.l)(json.trim() || '{}');
    if (!(0,node/* isRecord */.u4)(outputs))
        return {};
    for (const output of Object.values(outputs)) {
        if ((0,node/* isRecord */.u4)(output) && output.sensitive === true)
            task.run.redactor.add(output.value);
    }
    return outputs;
}
/** Whether the workspace that the target wants exists. Using one that does not would create it. */
async function workspaceExists(workdir) {
    const wanted = workdir.environment().TF_WORKSPACE;
    if (!wanted || wanted === 'default' || workdir.task.run.options.dryRun)
        return true;
    const exit = await workdir.capture(['workspace', 'list'], { quiet: true, env: { TF_WORKSPACE: undefined } });
    if (exit.code !== 0)
        workdir.fail('workspace list', exit);
    return exit.stdout.split(/\r?\n/).some((line) => line.slice(2) === wanted);
}
/** The outputs in the target's state; none where it was never applied. */
async function readOutputs(workdir) {
    await ensureInit(workdir);
    if (!(await workspaceExists(workdir)))
        return {};
    const exit = await workdir.capture(['output', '-json'], { quiet: true });
    return exit.code === 0 ? learnOutputs(workdir, exit.stdout) : workdir.fail('output', exit);
}
/** Whether the target has nothing left to destroy. */
async function stateIsEmpty(workdir) {
    await ensureInit(workdir);
    if (!(await workspaceExists(workdir)))
        return true;
    const { code, stdout, stderr } = await workdir.capture(['state', 'list'], { quiet: true });
    return code === 0 ? stdout.trim() === '' : stderr.includes('No state file was found');
}

// EXTERNAL MODULE: ./build/config/subcommands.js
var subcommands = __webpack_require__(7999);
// EXTERNAL MODULE: ./build/terraform/arguments.js
var terraform_arguments = __webpack_require__(5403);
// EXTERNAL MODULE: ./build/run/failure.js
var run_failure = __webpack_require__(1076);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/run/terraform/apply-run.js







const PROGRESS = /^\S.*?: (?:(?:Still )?\w+ing\.\.\.|\w+ complete after \w+)|^Interrupt received\./;
const ENDING = /^[│\s]*(Error: |Warning: |\w+ complete! )/;
/**
 * An apply may make a secret that only the new state can name. So the end of its output waits for that state, and all
 * of it waits where the plan says that such a secret is coming. Progress shows meanwhile.
 */
class HeldOutput {
    task;
    holding;
    #held = [];
    #rest = Buffer.alloc(0);
    constructor(task, holding) {
        this.task = task;
        this.holding = holding;
    }
    async add(stream, chunk) {
        const bytes = Buffer.concat([this.#rest, chunk]);
        const end = bytes.lastIndexOf('\n') + 1;
        this.#rest = bytes.subarray(end);
        let shown = '';
        for (const line of bytes.toString('utf8', 0, end).split(/(?<=\n)/)) {
            const plain = (0,external_node_util_.stripVTControlCharacters)(line);
            const progress = plain.includes('): ') ? undefined : PROGRESS.exec(plain)?.[0];
            this.holding ||= ENDING.test(plain);
            if (!this.holding)
                shown += line;
            else if (progress)
                shown += `${progress}\n`;
            else
                this.#held.push(Buffer.from(line));
        }
        await this.task.log.write(stream, shown);
    }
    release() {
        return this.task.log.write('stdout', Buffer.concat([...this.#held, this.#rest]));
    }
}
/** Tells one version of a state from every other. Undefined where the state cannot be read. */
async function stateVersion(workdir) {
    const { code, stdout } = await workdir.capture(['state', 'pull'], { quiet: true });
    try {
        const state = code === 0 ? JSON.parse(stdout.trim() || '{}') : undefined;
        return (0,node/* isRecord */.u4)(state)
            ? (0,external_node_crypto_.createHash)('sha256')
                .update(JSON.stringify([state.lineage, state.serial]))
                .digest('hex')
                .slice(0, 16)
            : undefined;
    }
    catch {
        return undefined;
    }
}
/** Only the lines that advice is made from. They hold no values. */
const withoutValues = (exit) => ({
    ...exit,
    stderr: exit.stderr
        .match(/errored\.tfstate|Error (acquiring|releasing) the state lock|locked: ID=\S+|^[│\s]*ID:\s+\S+/gm)
        ?.join('\n') ?? '',
});
/** Runs Terraform's own apply, once, and then learns from the state what it did. */
async function runApply(workdir, subcommand, words, plan) {
    const { task } = workdir;
    const { run, findings } = task;
    (0,run_task/* stopIfCancelled */.FE)(run);
    if (run.env.RUNNER_ENVIRONMENT === 'github-hosted' && (workdir.module.backend?.type ?? 'local') === 'local') {
        (0,run_task/* warn */.R8)(run, {
            message: 'an apply keeps its state in a local file, which is lost with this runner',
            fix: 'Give the configuration a backend that stores it elsewhere.',
        });
    }
    const secretsComing = !run.passthrough && (plan === undefined || (0,sensitive/* makesSecrets */.Dr)(plan));
    const output = new HeldOutput(task, secretsComing);
    const before = findings.apply;
    findings.apply = 'partial';
    const exit = await workdir.stream(words, run.passthrough, {
        onOutput: (stream, chunk) => output.add(stream, chunk),
        journal: run.options.unattended && run.files.path('.apply.log'),
        // A saved plan takes few flags, and those are among the words already.
        env: plan && { TF_CLI_ARGS: undefined, TF_CLI_ARGS_apply: undefined },
    });
    // These stop Terraform before it changes anything, so the review still holds to the letter.
    const untouched = exit.code !== 0 && /Error acquiring the state lock|Saved plan is stale/.test(exit.stderr);
    if (exit.code === 0 || untouched)
        findings.apply = untouched ? before : 'applied';
    const unsaved = exit.stderr.includes('errored.tfstate');
    const state = untouched || unsaved || run.signal?.aborted ? undefined : await readState(workdir);
    const safe = state !== undefined || untouched || !secretsComing;
    if (safe)
        await output.release();
    else {
        await (0,run_task/* note */.N4)(task, "The rest of Terraform's output is left out: it may hold new secrets, and no state was read to tell which.");
    }
    const told = safe ? exit : withoutValues(exit);
    if (exit.code === 0) {
        workdir.noteDiagnostics(told);
        if (state && workdir.site.cwd === undefined)
            [findings.outputs, findings.publishOutputs] = [state.outputs, true];
        return;
    }
    if (run.signal?.aborted && !unsaved && !exit.stderr.includes('releasing the state lock')) {
        throw new run_failure/* Stop */.VG('cancelled', `the ${subcommand} was interrupted; Terraform saved what it had done`);
    }
    if (state && run.options.unattended && !run.signal?.aborted)
        findings.stateVersion = await stateVersion(workdir);
    workdir.fail(subcommand, told);
}

// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(100);
// EXTERNAL MODULE: ./build/terraform/attributes.js
var terraform_attributes = __webpack_require__(9426);
;// CONCATENATED MODULE: ./build/terraform/patterns.js



/** Takes the meaning away from what a glob treats specially and an address does not. */
const defuse = (text) => text.replace(/[[\]()/\\!.]/g, (character) => String.fromCharCode(0xe000 + character.charCodeAt(0)));
/**
 * A glob over addresses or attribute names, in which brackets and quotes are literal. As with -target, a pattern also
 * takes in what is below it: a resource's instances, a module's resources, a map's keys.
 */
function addressPattern(pattern) {
    const globs = [pattern, `${pattern}.*`, `${pattern}[*`].map((glob) => new index_min/* Minimatch */.VR(defuse(glob), { dot: true, nocomment: true }));
    return (address) => address === pattern || globs.some((glob) => glob.match(defuse(address)));
}
function ignoreList(entries) {
    const rules = [entries ?? []].flat(2).map((entry) => {
        const { resource, attributes } = (0,node/* isRecord */.u4)(entry) ? entry : { resource: entry, attributes: undefined };
        const names = attributes === undefined || attributes === null ? undefined : [attributes].flat().map(String);
        return { matches: addressPattern(String(resource)), attributes: names?.map(addressPattern) };
    });
    return {
        resource: (address) => rules.some(({ matches, attributes }) => !attributes && matches(address)),
        attribute: (address, path) => rules.some(({ matches, attributes }) => matches(address) && (attributes?.some((is) => is((0,terraform_attributes/* attributeName */.CK)(path))) ?? true)),
    };
}

// EXTERNAL MODULE: ./build/terraform/plan.js
var terraform_plan = __webpack_require__(3776);
;// CONCATENATED MODULE: ./build/terraform/plan-text.js
const DIAGNOSTIC = /^(Error|Warning): (.*)$/;
const RULE = /^─{20,}$/;
/** Progress lines. The ids in them come from state, and may be secrets that no JSON was read for. */
const CHATTER = /^\S.*: (Refreshing state\.\.\.|Reading\.\.\.|Read complete after|Still \w+ing\.\.\.|Preparing import\.\.\.|Opening\.\.\.|Opening complete|Closing\.\.\.|Closing complete)|^(Acquiring|Releasing) state lock/;
const linesOf = (text) => text.split(/\r?\n/);
/** The text without progress lines, and without advice about a plan file that is about to be removed. */
function withoutChatter(text) {
    const lines = linesOf(text).filter((line) => !CHATTER.test(line));
    const footer = lines.findLastIndex((line) => /^(Saved the plan to:|Note: You didn't use the -out)/.test(line));
    const kept = lines.slice(0, footer < 0 ? undefined : footer).join('\n');
    const body = kept
        .trimEnd()
        .replace(/\n─{20,}$/, '')
        .trimEnd()
        .replace(/^\n+/, '');
    return body && `${body}\n`;
}
/** The errors and warnings in Terraform's human output. Files are as printed: relative to where it ran. */
function parseDiagnostics(text) {
    const found = [];
    let open = false;
    for (const raw of linesOf(text)) {
        const line = raw.replace(/^│ ?/, '');
        const [, level, summary = ''] = DIAGNOSTIC.exec(line) ?? [];
        if (level)
            found.push({ severity: level === 'Error' ? 'error' : 'warning', summary, lines: [] });
        else if (RULE.test(line) ||
            /^(╵|Apply complete!|Destroy complete!|Success!|\S+ has been successfully init)/.test(line)) {
            open = false;
        }
        else if (open)
            found.at(-1)?.lines.push(line);
        open ||= level !== undefined;
    }
    return found.map(({ severity, summary, lines }) => {
        const detail = lines.join('\n').replace(/^\n+/, '').trimEnd();
        const [, file, line] = /^ {2}on (.+?) line (\d+)[,:]/m.exec(detail) ?? [];
        const located = file !== undefined && !file.startsWith('<');
        return { severity, summary, ...(detail && { detail }), ...(located && { file, line: Number(line) }) };
    });
}
const MARKER = /^( *)(-\/\+|\+\/-|<=|[-+~.]) /;
/** A `diff` fence colours only the first column, and knows `!` but not `~`. */
function moveMarker(line, indent, marker) {
    // A replacement destroys, so it is red in either order.
    if (marker.length === 3)
        return (marker === '+/-' ? '- ' : '') + line.trimStart();
    return (marker === '~' ? '!' : marker) + ' '.repeat(indent) + line.slice(indent + marker.length);
}
/** The changes in a plan's text, with their markers in the first column. Empty where the text shows none. */
function diffOf(text) {
    const lines = linesOf(text);
    const actions = lines.findIndex((line) => /^\S.* the following actions|^Changes to Outputs:$|^\S.* will perform/.test(line));
    // A refresh-only plan has no actions: the outside changes are what it would record.
    const start = actions < 0 && /^This is a refresh-only plan/m.test(text)
        ? lines.findIndex((line) => line.startsWith('  # '))
        : actions;
    const diff = [];
    /** Inside a heredoc, the column of its EOT. Markers stand two to the right, and anything further in is text. */
    let heredoc;
    for (const line of start < 0 ? [] : lines.slice(start)) {
        if (DIAGNOSTIC.test(line) || RULE.test(line))
            break;
        const [, spaces = '', marker] = MARKER.exec(line) ?? [];
        if (/^\S/.test(line) && !marker) {
            if (line === 'Changes to Outputs:')
                diff.push(line);
            continue;
        }
        const isMarker = marker !== undefined && (heredoc === undefined || spaces.length === heredoc + 2);
        diff.push(isMarker ? moveMarker(line, spaces.length, marker) : line);
        if (heredoc !== undefined) {
            if (line.search(/\S/) === heredoc && line.startsWith('EOT', heredoc))
                heredoc = undefined;
        }
        else if (/<<-EOT( # .*)?$/.test(line)) {
            heredoc = marker ? spaces.length + marker.length + 1 : line.search(/\S/);
        }
    }
    return diff
        .join('\n')
        .replace(/\n{3,}/g, '\n\n')
        .replace(/^\n+/, '')
        .trimEnd();
}
const saysNoChanges = (text) => /^No changes\./m.test(text);
const cannotSavePlan = (text) => /Saving a generated plan is currently not supported/.test(text);
const HEADLINES = [
    [/^will be created/, 'create'],
    [/^will be updated/, 'update'],
    [/replaced/, 'replace'],
    [/^will be destroyed/, 'delete'],
    [/^will be read/, 'read'],
    [/^will be imported/, 'import'],
    [/^will no longer be managed|^will be removed from/, 'forget'],
];
/** The changes as the text states them. Only for a backend that cannot save a plan, and so gives no JSON. */
function changesInText(text) {
    const [resources = '', outputs = ''] = diffOf(text).split(/^Changes to Outputs:$/m);
    const headline = /^ {1,2}# (\S(?:[^\s"]|"(?:[^"\\]|\\.)*")*) (?:\(deposed object (\w+)\) )?((?:will|must|is tainted|has moved).*)$/gm;
    const changes = [...resources.matchAll(headline)].map(([, address = '', deposed, words = '']) => {
        const movedTo = /^has moved to (.*)/.exec(words)?.[1];
        if (movedTo)
            return { address: movedTo, action: 'move', movedFrom: address };
        const action = HEADLINES.find(([pattern]) => pattern.test(words))?.[1] ?? words;
        return { address, action, ...(deposed && { deposed }), ...(action === 'import' && { imported: true }) };
    });
    const outputChanges = [...outputs.matchAll(/^([-+!]) {3}(\S+)/gm)].map(([, sign, name = '']) => ({
        name,
        action: sign === '+' ? 'create' : sign === '-' ? 'delete' : 'update',
    }));
    return { changes, outputChanges };
}

// EXTERNAL MODULE: ./build/secrets/forms.js
var secrets_forms = __webpack_require__(1049);
// EXTERNAL MODULE: ./build/terraform/digest.js
var digest = __webpack_require__(3103);
;// CONCATENATED MODULE: ./build/run/terraform/read-plan.js














/** The plan's JSON, with its secrets registered and its path given to hooks. */
async function showPlan(workdir, file) {
    const { task } = workdir;
    const stdoutFile = task.run.files.path('.plan.json');
    const exit = await workdir.capture(['show', '-json', file], {
        quiet: true,
        stdoutFile,
    });
    const unreadable = (reason) => new run_failure/* StepFailure */.pH({ message: `the plan's JSON could not be read: ${reason}`, output: (0,run_failure/* lastLines */.w$)(exit.stderr) });
    if (exit.code !== 0)
        throw unreadable(`terraform show exited with code ${exit.code}`);
    let json;
    try {
        json = (0,plan_json/* asPlan */.S)((0,plan_json/* parseExactJson */.l)(external_node_fs_.readFileSync(stdoutFile, 'utf8')));
    }
    catch (thrown) {
        // The parser's own message quotes the text, which may be a secret.
        throw unreadable(thrown instanceof SyntaxError ? 'terraform show did not print valid JSON' : (0,problems/* messageOf */.bD)(thrown));
    }
    for (const value of (0,sensitive/* sensitiveValues */.DJ)(json))
        task.run.redactor.add(value);
    task.scope.provided.TERRASCRIPT_PLAN_JSON = stdoutFile;
    return json;
}
function partsOf({ task }, json, keyed) {
    const { run, scope } = task;
    // Only the secrets that are handed to Terraform: the plan's job and the apply's may differ in the others.
    const config = ['terraform', 'config']
        .flatMap((key) => [...(0,node/* scalarsOf */.TM)(scope.raw([key]))].map(({ text }) => text))
        .join(' ');
    const handed = Object.entries(run.env).filter(([name]) => name.startsWith('TF_VAR_') || config.includes(name));
    return (0,digest/* digestParts */.zf)(json, {
        ignored: ignoreList(scope.value(['review', 'ignore'])),
        checkout: run.repository,
        secrets: [...(0,secrets_forms/* secretsByName */.yk)(Object.fromEntries(handed)), ...task.secrets],
        key: keyed ? run.options.unattended?.digestKey : undefined,
    });
}
function findingsOf(workdir, json, text, changed) {
    const { changes } = (0,terraform_plan/* summarizePlan */.PN)(json);
    const outputChanges = (0,terraform_plan/* outputChangesOf */.wl)(json);
    const { unattended } = workdir.task.run.options;
    const parts = unattended && workdir.task.run.purpose !== 'drift'
        ? partsOf(workdir, json, Boolean(unattended.digestKey))
        : undefined;
    const any = changed || changes.length + outputChanges.length > 0;
    return { directory: workdir.directory, changed: any, changes, outputChanges, diff: diffOf(text), parts };
}
/** Whether anything that runs after a plan may read `TERRASCRIPT_PLAN_JSON`. */
function jsonIsWanted({ task: { scope }, site }) {
    const later = [
        'TerraformPlan',
        'Terraform',
        'EachCommand',
        'EachScript',
        'Action',
        'Target',
        'TerraformApply',
        'TerraformDestroy',
    ];
    return (site.actions.length > 0 ||
        scope.raw(['plugins']) !== undefined ||
        later.some((hook) => (0,hooks/* stepsOfHook */.qn)(scope, `after${hook}`).length > 0));
}
async function planWithoutFile(workdir, words, env) {
    const exit = await workdir.capture(words, { env });
    const found = changesInText(exit.stdout);
    const changed = exit.code === 2 || !saysNoChanges(exit.stdout);
    // Old secrets can only be learned from the state. Without them the text is not safe to show.
    const text = !changed || (await readState(workdir)) ? withoutChatter(exit.stdout) : '';
    const message = 'the backend cannot save a plan, so changes are read from its text and cannot pass the apply gate';
    (0,run_task/* warn */.R8)(workdir.task.run, { message, fix: 'A cloud block, in place of the remote backend, can save plans.' });
    return {
        exit,
        plan: {
            words,
            text,
            findings: {
                directory: workdir.directory,
                changed,
                ...found,
                diff: diffOf(text),
                parts: changed ? undefined : [],
            },
        },
    };
}
async function readPlan(workdir, exit, file, words) {
    const text = withoutChatter(exit.stdout);
    const nothing = { directory: workdir.directory, changed: false, changes: [], outputChanges: [] };
    // Reading the JSON costs as much as planning. Exit code and text must agree, and the text must hold no values.
    const plainlyUnchanged = exit.code === 0 && saysNoChanges(text) && !/^(Warning:| {2}# )/m.test(text);
    if (workdir.task.run.options.dryRun || (plainlyUnchanged && !jsonIsWanted(workdir))) {
        return { file, words, text, findings: { ...nothing, parts: workdir.task.run.options.unattended && [] } };
    }
    if (exit.code === 0 || exit.code === 2) {
        const json = await showPlan(workdir, file);
        return { file, json, words, text, findings: findingsOf(workdir, json, text, exit.code === 2) };
    }
    // A failed plan may still list changes. Its text is shown only where its JSON tells what is secret in it.
    const saved = external_node_fs_.existsSync(file) && !workdir.task.run.signal?.aborted;
    const json = saved ? await showPlan(workdir, file).catch(() => undefined) : undefined;
    if (json)
        return { json, words, text, findings: { ...findingsOf(workdir, json, text, false), parts: undefined } };
    if (/^Error: /m.test(exit.stderr) && /Refreshing state/.test(exit.stdout) && !workdir.task.run.signal?.aborted) {
        await readState(workdir);
    }
    return { words, text: diffOf(text) === '' ? text : '', findings: nothing };
}

// EXTERNAL MODULE: ./build/config/plugins.js
var config_plugins = __webpack_require__(7151);
// EXTERNAL MODULE: ./build/run/locks.js
var locks = __webpack_require__(8842);
// EXTERNAL MODULE: ./build/select/inspection.js
var inspection = __webpack_require__(3731);
// EXTERNAL MODULE: ./build/terraform/settings.js
var settings = __webpack_require__(8222);
;// CONCATENATED MODULE: ./build/run/terraform/state-claims.js







function variablesOf(scope, env, args) {
    const { tfVars = {}, tfVarsFiles } = (0,settings/* settingsOf */.f)(scope);
    const fromEnvironment = Object.entries(env).filter(([name]) => /^TF_(VAR_|CLI_ARGS)/.test(name));
    const sorted = (entries) => entries.sort(([a], [b]) => (a < b ? -1 : 1));
    return (0,node/* toJson */.aB)([
        sorted(Object.entries(tfVars)),
        tfVarsFiles,
        sorted(fromEnvironment),
        (0,flags/* onlyFlags */.Aq)(args, ['var', 'var-file']),
    ]);
}
function conflict(own, other) {
    const differ = own.directory !== other.directory
        ? 'are in different directories'
        : own.inputs !== other.inputs && 'have different variables';
    if (own.target === other.target ||
        own.location.key !== other.location.key ||
        !differ ||
        (own.shared && other.shared)) {
        return undefined;
    }
    const names = [own.target.id, other.target.id].sort().join(' and ');
    const cure = own.directory === other.directory ? 'terraform.workspace: "{{ target.name }}", or ' : '';
    return (0,problems/* error */.z3)(`${names} ${differ} but would share one state (${own.location.description}), so each would destroy the other's resources`, [own, other].sort((a, b) => (a.target.id < b.target.id ? -1 : 1))[1]?.target.at, `Give each its own state, with ${cure}a backendConfig key that holds {{ target.id }}. If they share on purpose, set terraform.sharedState: true.`);
}
/** The claim that a target's config alone makes. Undefined where that cannot be told. */
function predictClaim(target, base, moduleAt) {
    // Another target's broken template is not the running one's failure.
    return (0,inspection/* ifResolvable */.Pi)(() => {
        const scope = (0,inspection/* inspectionScope */.PB)(target, base);
        const { directory } = scope;
        const module = moduleAt(directory);
        const env = { ...scope.environment(), ...scope.variables(scope.raw(['terraform', 'env']), true) };
        const byFlags = Object.entries(env).some(([name, value]) => name.startsWith('TF_CLI_ARGS') && /-(backend-config|state)\b/.test(value ?? ''));
        if (module.files.length === 0 || byFlags)
            return undefined;
        const workspace = (0,settings/* workspaceOf */.B)(scope) ?? (env.TF_WORKSPACE || 'default');
        const location = stateLocation(declaredBackend(module, (0,settings/* settingsOf */.f)(scope)), workspace, { directory, env });
        // Variables that cannot be known yet count as different.
        const inputs = (0,inspection/* ifResolvable */.Pi)(() => variablesOf(scope, env, [])) ?? target.id;
        return { target, directory, location, inputs, shared: scope.flag(['terraform', 'sharedState']) ?? false };
    });
}
/** The steps and plugins that may run before a target's plan. `cmd` may name an action. */
function earlierSteps({ spec }, cmd) {
    const hooks = (0,node/* entriesOf */.Mc)((0,node/* child */.jf)(spec, 'hooks')).filter(([name]) => name.startsWith('before') || name.endsWith('TerraformInit'));
    const plugins = (0,config_plugins/* ownPlugins */.TB)(spec);
    const action = (0,node/* itemsOf */.S3)((0,node/* child */.jf)((0,node/* child */.jf)(spec, 'actions'), cmd));
    const byHand = (0,node/* child */.jf)((0,node/* child */.jf)(spec, 'terraform'), 'autoInit');
    const module = (0,node/* child */.jf)((0,node/* child */.jf)(spec, 'modules'), cmd.split('.')[0] ?? '');
    const direct = [...hooks.flatMap(([, steps]) => (0,node/* itemsOf */.S3)(steps)), ...plugins, ...action, ...(0,node/* itemsOf */.S3)(module)];
    const called = direct.flatMap((step) => step.kind === 'scalar' ? (0,node/* itemsOf */.S3)((0,node/* child */.jf)((0,node/* child */.jf)(spec, 'actions'), step.text.split(' ')[0] ?? '')) : []);
    return [...direct, ...called, ...(0,node/* itemsOf */.S3)(byHand)];
}
/** A step that could act differently for another target, or that speaks of state at all. */
function mayMoveState(step) {
    return ((0,node/* child */.jf)(step, 'condition') !== undefined ||
        [...(0,node/* scalarsOf */.TM)(step)].some(({ text }) => /workspace|backend|-state/i.test(text)));
}

;// CONCATENATED MODULE: ./build/run/terraform/shared-state.js










/** Refuses targets that would destroy each other's resources through one state. */
class SharedStateGuard {
    root;
    env;
    cmd;
    #claims = new Map();
    #memo = new locks/* Memo */.l();
    #selected;
    #running;
    #locks = new locks/* Locks */.b();
    #peers;
    constructor(root, 
    /** `selected` is what the paths select; `running` is this job's part of that. */
    { selected, running }, env, 
    /** The command's first word, which may name an action. */
    cmd = '') {
        this.root = root;
        this.env = env;
        this.cmd = cmd;
        this.#selected = new Set(selected);
        this.#running = new Set(running);
    }
    /** What the config alone proves, for every selected target. */
    configProblems() {
        return [...this.#selected].flatMap((target) => this.#configProblem(target) ?? []);
    }
    /** Before init: refuses where no hook could tell this target from another. */
    checkConfig({ task: { scope }, site }, args) {
        const problem = scope.target && site.cwd === undefined && !(0,flags/* findFlag */.ch)(args, 'state') && this.#configProblem(scope.target);
        if (problem)
            throw new problems/* UserError */.yo([problem]);
    }
    /** After init: goes by what the backend and the workspace really are. Gives the state's key. */
    check(workdir, args) {
        const { task, directory, dataDirectory } = workdir;
        const env = workdir.environment();
        const workspace = env.TF_WORKSPACE || selectedWorkspace(dataDirectory) || 'default';
        const backend = initializedBackend(dataDirectory);
        const location = stateLocation(backend, workspace, { directory, env, stateFlag: (0,flags/* findFlag */.ch)(args, 'state')?.value });
        const { target } = task.scope;
        if (!target || task.run.options.dryRun)
            return location.key;
        const shared = task.scope.flag(['terraform', 'sharedState']) ?? false;
        const own = { target, directory, location, inputs: variablesOf(task.scope, env, args), shared };
        const claims = this.#claims.get(location.key) ?? [];
        this.#claims.set(location.key, [...claims, own]);
        for (const other of claims) {
            const problem = conflict(own, other);
            if (!problem)
                continue;
            task.run.lateConflicts.set(other.target.id, problem);
            throw new problems/* UserError */.yo([problem]);
        }
        // A target that has not run can only be judged by its config. That holds where it has no steps before its plan, or
        // the very steps that have just been seen to leave this target's state alone. It must also do for another
        // directory's target that this job will never see.
        const predicted = this.#predict(target);
        const unmoved = predicted?.location.key === location.key && !this.#wasMoved(workdir);
        const mine = earlierSteps(target, this.cmd);
        for (const other of this.#peersAt(location.key)) {
            const theirs = earlierSteps(other.target, this.cmd);
            const alike = theirs.length === mine.length && theirs.every((node, index) => node === mine[index]);
            const neverSeen = other.directory !== directory && !this.#running.has(other.target) && !(0,config_plugins/* hasCode */.up)(other.target.spec);
            const same = unmoved && (alike || neverSeen) && !theirs.some(mayMoveState);
            const problem = (theirs.length === 0 || same) && conflict({ ...own, inputs: predicted?.inputs ?? own.inputs }, other);
            if (problem)
                throw new problems/* UserError */.yo([problem]);
        }
        return location.key;
    }
    /** Checks, and then lets the targets that may share a state use it one after another. */
    inTurn(workdir, args, work) {
        const key = this.check(workdir, args);
        // A hook inside an apply may plan again, and must not wait for the apply.
        return workdir.site.inHook ? work() : this.#locks.inTurn(key, work);
    }
    #configProblem(target) {
        const own = earlierSteps(target, this.cmd).length === 0 ? this.#predict(target) : undefined;
        for (const other of own ? this.#peersAt(own.location.key) : []) {
            const problem = own && earlierSteps(other.target, this.cmd).length === 0 && conflict(own, other);
            if (problem)
                return problem;
        }
        return undefined;
    }
    /** Whether a step has had a hand in where this target's state is. */
    #wasMoved({ task, directory, dataDirectory, module, settings }) {
        const files = [...module.files, ...[settings.backendConfigFile ?? []].flat()].map((file) => external_node_path_.resolve(directory, file));
        return (task.switchedWorkspace ||
            selectedWorkspace(dataDirectory) !== undefined ||
            (0,flags/* findFlag */.ch)(task.inits.get(directory) ?? [], 'backend-config') !== undefined ||
            task.scope.edits.some((edit) => /backend|workspace|cwd|TF_|CONN/i.test(edit.path.join('.'))) ||
            files.some((file) => (external_node_fs_.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= task.run.started));
    }
    /** The targets of the whole tree whose config names a state. */
    #peersAt(key) {
        if (!this.#peers) {
            this.#peers = new Map();
            for (const claim of (0,project/* targetsIn */.A6)(this.root).flatMap((target) => this.#predict(target) ?? [])) {
                const claims = this.#peers.get(claim.location.key) ?? [];
                this.#peers.set(claim.location.key, claims);
                claims.push(claim);
            }
        }
        return this.#peers.get(key) ?? [];
    }
    #predict(target) {
        const moduleAt = (directory) => this.#memo.once(['module', directory], () => (0,terraform_module/* readModule */.bH)(directory));
        return this.#memo.once(['claim', target.id], () => {
            const claim = predictClaim(target, this.env, moduleAt);
            if (!claim || this.#selected.has(target))
                return claim;
            // A target outside the selection may be run with another environment. Its claim holds only if that cannot matter.
            const other = this.#memo.once(['other environment'], () => Object.fromEntries(Object.entries(this.env).map(([name, value]) => [name, `${value}-other`])));
            return predictClaim(target, other, moduleAt)?.location.key === claim.location.key ? claim : undefined;
        });
    }
}
const guardOf = ({ memo, root, options, targets, env, command }) => memo.once(['guard'], () => new SharedStateGuard(root, { selected: options.candidates ?? targets, running: targets }, env, command.words[0]));

;// CONCATENATED MODULE: ./build/run/terraform/plan.js










/** Throws where the target has read a mock, or a value that an upstream has only planned. Neither may outlast a plan. */
function refuseUnapplied({ task }, what) {
    const upstreams = [...task.findings.unapplied].join(', ');
    if (upstreams) {
        (0,problems/* fail */.fJ)(`${what} is refused: its variables rest on mocks, or on outputs of ${upstreams} that are not applied yet`, undefined, `Apply ${upstreams} first.`);
    }
}
/**
 * Plans into a private file, or into the user's own `-out`. The text reaches the log only after the JSON has told
 * which values are secret.
 */
async function makePlan(workdir, { args, defaults, ambient, silent }) {
    const { task } = workdir;
    const given = [...(ambient ?? (0,flags/* argumentsFromEnvironment */.mm)(workdir.environment(), 'plan')), ...args];
    const env = ambient ? { TF_CLI_ARGS: undefined, TF_CLI_ARGS_plan: (0,shell_words/* quoteWords */.A)(ambient) } : {};
    const wanted = defaults.filter((word) => !(0,flags/* findFlag */.ch)(given, word.slice(1).split('=')[0] ?? ''));
    const base = workdir.words('plan', ['-input=false', '-no-color', '-detailed-exitcode', ...wanted, ...args]);
    const own = (0,flags/* findFlag */.ch)(given, 'out')?.value;
    if (own)
        refuseUnapplied(workdir, 'saving the plan with -out');
    const file = own ? external_node_path_.resolve(workdir.directory, own) : task.run.files.path('.tfplan');
    const words = own || task.run.options.dryRun ? base : base.toSpliced(1, 0, `-out=${file}`);
    delete task.scope.provided.TERRASCRIPT_PLAN_JSON;
    const first = await workdir.capture(words, {
        env,
        shown: base.filter((word) => !/^-(input=false|no-color|detailed-exitcode)$/.test(word)),
    });
    const unsaved = !own && first.code === 1 && cannotSavePlan(first.stderr + first.stdout);
    const { exit, plan } = unsaved
        ? await planWithoutFile(workdir, base, env)
        : { exit: first, plan: await readPlan(workdir, first, file, words) };
    if (!silent)
        await task.log.write('plan', plan.text);
    await task.log.write('stderr', exit.stderr);
    workdir.noteDiagnostics({ ...exit, stdout: plan.text });
    if ((exit.code !== 0 && exit.code !== 2) || plan.json?.errored) {
        task.findings.addPlan({ ...plan.findings, parts: undefined });
        workdir.fail('plan', { code: exit.code || 1, stdout: '', stderr: exit.stderr });
    }
    return plan;
}
/** Throws where a plan deletes or replaces what `protect` lists. */
function checkProtected({ task }, { changes }) {
    const patterns = task.scope.texts(['protect']).map(addressPattern);
    const isProtected = (address) => address !== undefined && patterns.some((matches) => matches(address));
    const hit = changes.filter((change) => (0,terraform_plan/* destroys */.o8)(change) && (isProtected(change.address) || isProtected(change.movedFrom)));
    if (hit.length === 0)
        return;
    throw new run_failure/* StepFailure */.pH({
        message: `the plan destroys ${hit.length === 1 ? 'a protected resource' : `${hit.length} protected resources`}`,
        resources: hit.map(({ address, action }) => ({
            address,
            note: action === 'delete' ? 'would be destroyed' : 'would be replaced',
        })),
        fix: 'If that is meant, take the pattern out of "protect" in terrascript.yml.',
    });
}
async function planStep(workdir, args, capture) {
    const { run, findings } = workdir.task;
    // A plan that will not be applied must not block an apply, or fail for one.
    const defaults = run.options.unattended ? [run.purpose === 'apply' ? '-lock-timeout=5m' : '-lock=false'] : [];
    const plan = await guardOf(run).inTurn(workdir, args, () => makePlan(workdir, { args, defaults, silent: capture }));
    findings.addPlan(plan.findings);
    if (workdir.site.cwd === undefined && !(0,flags/* isOn */.Mp)(args, 'destroy'))
        findings.plannedOutputs = plan.json?.output_changes;
    checkProtected(workdir, plan.findings);
    return plan.text;
}

;// CONCATENATED MODULE: ./build/run/terraform/apply.js













const ONLY_FOR_APPLY = ['auto-approve', 'backup', 'state-out'];
const ALSO_FOR_APPLY = [
    'lock',
    'lock-timeout',
    'parallelism',
    'state',
    'state-out',
    'backup',
    'compact-warnings',
    'json',
];
const LOCK_WAIT = '-lock-timeout=5m';
function hasAnythingToCheck({ task, site }, { all }) {
    const { run, scope, dependents } = task;
    const planHooks = !site.inHook && ['before', 'after'].some((when) => (0,hooks/* stepsOfHook */.qn)(scope, `${when}TerraformPlan`).length > 0);
    const mayTearDown = dependents.length > 0 && ((0,flags/* savedPlanOf */.E4)(all) !== undefined || (0,flags/* isOn */.Mp)(all, 'destroy'));
    return (!run.passthrough || run.options.report !== false || planHooks || mayTearDown || scope.texts(['protect']).length > 0);
}
async function readSavedPlan(workdir, name, args) {
    const source = external_node_path_.resolve(workdir.directory, name);
    if (!external_node_fs_.existsSync(source)) {
        (0,problems/* fail */.fJ)(`there is no saved plan at ${name}`, undefined, "Its path is relative to the target's directory.");
    }
    // A private copy, so that the file that is applied is the file that was checked.
    const file = workdir.task.run.files.write('.tfplan', external_node_fs_.readFileSync(source));
    const words = workdir.words('apply', args);
    const json = await showPlan(workdir, file);
    const { stdout: text } = await workdir.capture(['show', '-no-color', file], { quiet: true });
    await workdir.task.log.write('plan', text);
    return { file, json, words, text, findings: findingsOf(workdir, json, text, Boolean(json.applyable)) };
}
function planFor(workdir, { subcommand, args, ambient, all }) {
    const saved = (0,flags/* savedPlanOf */.E4)(all);
    if (saved !== undefined)
        return readSavedPlan(workdir, saved, args);
    // The plan is the apply's own, so it gets the apply's words from the environment and not a plan's.
    return makePlan(workdir, {
        defaults: workdir.task.run.options.unattended ? [LOCK_WAIT] : [],
        ambient: (0,flags/* withoutFlags */.Kx)(ambient, ONLY_FOR_APPLY),
        args: [...(subcommand === 'destroy' ? ['-destroy'] : []), ...(0,flags/* withoutFlags */.Kx)(args, ONLY_FOR_APPLY)],
    });
}
/** A saved plan does not say that it was made with -destroy, but it leaves nothing behind. */
function tearsDown({ subcommand, all }, { json, findings }) {
    const left = json?.planned_values?.root_module;
    const empties = findings.changes.length > 0 && !left?.resources?.length && !left?.child_modules?.length;
    return subcommand === 'destroy' || (0,flags/* isOn */.Mp)(all, 'destroy') || ((0,flags/* savedPlanOf */.E4)(all) !== undefined && empties);
}
async function refusal(workdir, request, plan) {
    const { id, run, dependents } = workdir.task;
    const { subcommand, all } = request;
    const destroy = tearsDown(request, plan);
    if (destroy && dependents.length > 0) {
        return {
            message: `this would destroy ${id} before ${dependents.join(', ')}, which depends on it`,
            fix: 'Use the command destroy, which goes in the right order.',
        };
    }
    const autoApprove = (0,terraform_arguments/* autoApproves */.E)(workdir.settings, subcommand);
    const { json } = plan;
    if (run.options.unattended) {
        // A data source in a check block is read on every apply, which changes nothing.
        const { changes, outputChanges } = plan.findings;
        if (json && changes.length > 0 && outputChanges.length === 0 && changes.every(({ action }) => action === 'read')) {
            return undefined;
        }
        const parts = json && ((keyed) => partsOf(workdir, json, keyed));
        return run.options.unattended.gate?.({
            id,
            autoApprove,
            destroy,
            parts,
            stateVersion: () => stateVersion(workdir),
        });
    }
    if ((0,flags/* savedPlanOf */.E4)(all) !== undefined || ((0,flags/* findFlag */.ch)(all, 'auto-approve') ? (0,flags/* isOn */.Mp)(all, 'auto-approve') : autoApprove)) {
        return undefined;
    }
    if (!run.serial || !run.output.confirm) {
        return {
            message: `${subcommand} needs approval, and cannot ask for it here`,
            fix: 'Add -auto-approve, or run one target at a time.',
        };
    }
    await workdir.task.log.flush();
    const agreed = await run.output.confirm(`${destroy ? 'Destroy' : 'Apply this plan to'} ${id}?`);
    (0,run_task/* stopIfCancelled */.FE)(run);
    return agreed ? undefined : { message: `the ${subcommand} was not approved` };
}
function applyWords(workdir, { subcommand, args, ambient, all }, plan) {
    const { run, scope } = workdir.task;
    const own = [
        '-input=false',
        ...(run.passthrough ? [] : ['-no-color']),
        ...(run.options.unattended ? [LOCK_WAIT] : []),
    ];
    if (plan.file === undefined) {
        // With no file, Terraform plans once more, and nothing can vouch for that plan.
        if (scope.texts(['protect']).length > 0) {
            (0,problems/* fail */.fJ)('the backend cannot save a plan, so "protect" cannot be enforced on an apply');
        }
        return workdir.words(subcommand, [...own, '-auto-approve', ...args]);
    }
    // The plan's own variables, to the letter: Terraform refuses a value that differs.
    const ephemeral = [...workdir.module.variables.values()].some((variable) => variable.ephemeral);
    const variables = ephemeral ? (0,flags/* onlyFlags */.Aq)([...ambient, ...plan.words.slice(1)], ['var', 'var-file']) : [];
    return ['apply', ...own, ...variables, ...(0,flags/* onlyFlags */.Aq)(all, ALSO_FOR_APPLY), plan.file];
}
async function checkedApply(workdir, request) {
    const { findings } = workdir.task;
    const earlier = findings.apply;
    let plan;
    try {
        plan = await (0,hooks/* around */.mC)(workdir.site, ['TerraformPlan'], async () => {
            const made = await planFor(workdir, request);
            findings.addPlan(made.findings);
            // Until it has passed everything below.
            if (made.findings.changed)
                findings.apply ??= 'refused';
            checkProtected(workdir, made.findings);
            return made;
        });
        refuseUnapplied(workdir, request.subcommand);
        const refused = plan.findings.changed ? await refusal(workdir, request, plan) : undefined;
        if (refused)
            throw new run_failure/* StepFailure */.pH(refused);
    }
    catch (thrown) {
        if (thrown instanceof run_failure/* Stop */.VG)
            findings.apply = earlier;
        throw thrown;
    }
    findings.apply = earlier;
    if (plan.findings.changed) {
        return runApply(workdir, request.subcommand, applyWords(workdir, request, plan), plan.json);
    }
    if (workdir.site.cwd === undefined) {
        [findings.outputs, findings.publishOutputs] = [
            (await readState(workdir))?.outputs ?? (await readOutputs(workdir)),
            true,
        ];
    }
}
/** `apply` and `destroy`: planned first and checked, unless a person at a terminal has nothing to check or report. */
async function applyStep(workdir, subcommand, args) {
    const { run, findings } = workdir.task;
    const ambient = (0,flags/* argumentsFromEnvironment */.mm)(workdir.environment(), subcommand);
    const request = { subcommand, args, ambient, all: [...ambient, ...args] };
    await guardOf(run).inTurn(workdir, request.all, async () => {
        if (!run.options.dryRun && hasAnythingToCheck(workdir, request))
            return checkedApply(workdir, request);
        const words = workdir.words(subcommand, args);
        refuseUnapplied(workdir, subcommand);
        const exit = await workdir.stream(words, run.passthrough);
        if (exit.code !== 0)
            workdir.fail(subcommand, exit);
        [findings.apply, findings.outputs] = ['applied', undefined];
    });
    findings.plannedOutputs = undefined;
    return '';
}

;// CONCATENATED MODULE: ./build/terraform/drift.js



/** Providers turn null into an empty value on refresh, and back. */
const isEmpty = (value) => value === null || value === '' || ((Array.isArray(value) || (0,node/* isRecord */.u4)(value)) && Object.keys(value).length === 0);
function show({ path, before, after, sensitive }) {
    const name = (0,terraform_attributes/* attributeName */.CK)(path);
    return sensitive ? { name, sensitive } : { name, was: (0,node/* toJson */.aB)(before), now: (0,node/* toJson */.aB)(after) };
}
function undone(outside, planned, ignored) {
    const { address } = planned;
    const action = (0,terraform_plan/* actionOf */.qj)(planned.change);
    if ((0,terraform_plan/* actionOf */.qj)(outside.change) === 'delete') {
        return action === 'create' ? { address, kind: 'deleted', attributes: [] } : undefined;
    }
    if (action !== 'update' && action !== 'replace')
        return undefined;
    const set = (0,terraform_attributes/* changedAttributes */.GR)(planned.change).filter(({ unknown }) => !unknown);
    const attributes = (0,terraform_attributes/* changedAttributes */.GR)(outside.change)
        .filter(({ path, before, after }) => !(isEmpty(before) && isEmpty(after)) && !ignored.attribute(address, path))
        .flatMap((attribute) => {
        const undoing = set.filter(({ path }) => (0,terraform_attributes/* overlap */.EF)(path, attribute.path));
        return undoing.length === 0
            ? []
            : [{ ...attribute, sensitive: attribute.sensitive || undoing.some((each) => each.sensitive) }];
    });
    return attributes.length > 0 ? { address, kind: 'changed', attributes: attributes.map(show) } : undefined;
}
/** `knockOn` says that the plan also holds changes that raise no alarm, whose unknown results may spread. */
function raisesAlarm({ change: values, action_reason: why }, change, ignored, knockOn) {
    const { action, address } = change;
    if (action === 'read' || ignored.resource(address))
        return false;
    if ((action !== 'update' && action !== 'replace') || change.imported || change.movedFrom !== undefined)
        return true;
    if (action === 'replace' && (why === 'replace_because_tainted' || !values.replace_paths?.length))
        return true;
    const known = (0,terraform_attributes/* changedAttributes */.GR)(values).filter(({ unknown }) => !unknown);
    if (known.length === 0)
        return !knockOn;
    return [...known.map(({ path }) => path), ...(values.replace_paths ?? [])].some((path) => !ignored.attribute(address, path));
}
/** Whether an output only follows a data source, or an outside change that is tolerated. */
function followsOutside(plan, name, isOutside) {
    const references = plan.configuration?.root_module?.outputs?.[name]?.expression?.references ?? [];
    // What a local or a module reads cannot be seen, only what the plan as a whole read.
    const indirect = references.some((reference) => /^(local|module)\./.test(reference));
    const sources = (plan.relevant_attributes ?? []).map(({ resource = '' }) => resource).filter(isOutside);
    return sources.some((source) => indirect || references.includes(source) || references.includes(source.replace(/\[[^[]*\]$/, '')));
}
/** Tells outside changes from code that was never applied, by the plan's JSON alone. */
function findDrift(plan, ignored) {
    const outside = new Map((plan.resource_drift ?? []).filter(({ deposed }) => !deposed).map((each) => [each.address, each]));
    const drift = [];
    const changes = [];
    const knockOn = (plan.resource_changes ?? []).some(({ address, change }) => (0,terraform_plan/* actionOf */.qj)(change) !== 'no-op' && ignored.resource(address));
    for (const resource of plan.resource_changes ?? []) {
        const change = (0,terraform_plan/* changeOf */.C2)(resource);
        if (!change || !raisesAlarm(resource, change, ignored, knockOn))
            continue;
        changes.push(change);
        const before = resource.deposed ? undefined : (outside.get(change.address) ?? outside.get(change.movedFrom ?? ''));
        const found = before && undone(before, resource, ignored);
        if (found)
            drift.push(found);
    }
    const isOutside = (address) => outside.has(address) || ignored.resource(address) || /^(module\.[^.]+\.)*data\./.test(address);
    const outputChanges = (0,terraform_plan/* outputChangesOf */.wl)(plan).filter(({ name, action }) => !ignored.resource(`output.${name}`) &&
        !(action === 'update' && changes.length === 0 && followsOutside(plan, name, isOutside)));
    return { drift, changes, outputChanges };
}

;// CONCATENATED MODULE: ./build/run/terraform/drift.js







/** A plan that takes no lock and writes no state, read for what changed outside Terraform. */
async function driftStep(workdir, args) {
    const { run, scope, findings } = workdir.task;
    const all = [...(0,flags/* argumentsFromEnvironment */.mm)(workdir.environment(), 'plan'), ...args];
    if (((0,flags/* findFlag */.ch)(args, 'refresh') && !(0,flags/* isOn */.Mp)(args, 'refresh')) || (0,flags/* isOn */.Mp)(all, 'refresh-only') || (0,flags/* isOn */.Mp)(all, 'destroy')) {
        (0,problems/* fail */.fJ)('drift needs an ordinary plan with a refresh', undefined, 'Leave out -refresh=false, -refresh-only and -destroy.');
    }
    guardOf(run).check(workdir, args);
    if (!(await workspaceExists(workdir))) {
        findings.addPlan({ directory: workdir.directory, changed: true, changes: [], outputChanges: [] });
        findings.reason = 'never applied: its workspace does not exist';
        return '';
    }
    // -refresh=true undoes a -refresh=false from the environment, which would make every target look clean.
    const plan = await makePlan(workdir, { defaults: ['-lock=false'], args: ['-refresh=true', ...args] });
    if (!plan.json) {
        if (plan.findings.changed) {
            findings.reason = 'the backend gives no plan JSON, so drift cannot be told from unapplied code';
        }
        findings.addPlan({ ...plan.findings, parts: undefined });
        return plan.text;
    }
    const found = findDrift(plan.json, ignoreList(scope.value(['drift', 'ignore'])));
    const { changes, outputChanges } = plan.findings;
    const unexplained = plan.findings.changed && changes.length + outputChanges.length === 0;
    const changed = unexplained || found.changes.length + found.outputChanges.length > 0;
    findings.addPlan({ directory: workdir.directory, ...found, changed, diff: changed ? plan.findings.diff : undefined });
    return plan.text;
}

// EXTERNAL MODULE: ./build/run/program-step.js
var program_step = __webpack_require__(6073);
;// CONCATENATED MODULE: ./build/run/terraform/advice.js




/** How to recover from the failures in which a wrong next move damages state. */
function adviceFor(output, { task, directory }) {
    const command = (...words) => (0,shell_words/* targetCommand */.d)(task.id, words);
    const errored = external_node_path_.join(directory, 'errored.tfstate');
    if (output.includes('errored.tfstate') && external_node_fs_.existsSync(errored)) {
        const keep = task.run.options.unattended
            ? ' It is lost with the runner unless a later step stores it somewhere private.'
            : '';
        return (`The new state could not be saved, and is only in ${(0,problems/* displayPath */.Gt)(errored, task.run.repository)}.${keep} ` +
            `Before any other apply, run: ${command('state', 'push', 'errored.tfstate')}`);
    }
    if (!/Error (acquiring|releasing) the state lock/.test(output))
        return undefined;
    // The http backend names the holder's id in its message, and our own under "Lock Info".
    const id = /locked: ID=(\S+)/.exec(output)?.[1] ?? /^[│\s]*ID:\s+(\S+)/m.exec(output)?.[1];
    const lock = id === undefined ? 'The state is locked.' : `The state is locked, with the lock id ${id}.`;
    return `${lock} If no other run holds it, free it with: ${command('force-unlock', id ?? 'LOCK_ID')}`;
}

;// CONCATENATED MODULE: ./build/run/terraform/workdir.js


















/** Terraform for one step of a task, in one directory. */
class Workdir {
    site;
    namedBinary;
    task;
    directory;
    dataDirectory;
    settings;
    #module;
    #binary;
    constructor(site, namedBinary) {
        this.site = site;
        this.namedBinary = namedBinary;
        this.task = site.task;
        this.directory = (0,run_task/* directoryOf */.jt)(site);
        this.dataDirectory = external_node_path_.join(this.directory, (0,environment/* dataDirectory */.e2)(site.task.id));
        this.settings = (0,settings/* settingsOf */.f)(site.task.scope);
    }
    /** Read on first use, which is after the hooks that may write the files. */
    get module() {
        return (this.#module ??= (0,terraform_module/* readModule */.bH)(this.directory));
    }
    reread() {
        this.#module = undefined;
    }
    environment() {
        const { scope, run } = this.task;
        const env = (0,environment/* stepEnvironment */.aK)(this.site, this.directory, scope.variables(scope.raw(['terraform', 'env']), true));
        // Relative, because it becomes part of path.module, and so of plans that must match across checkouts.
        env.TF_DATA_DIR = (0,environment/* dataDirectory */.e2)(this.task.id);
        if (!run.passthrough)
            env.TF_IN_AUTOMATION ??= '1';
        return env;
    }
    /** The words for a subcommand, with the target's settings. Whatever is secret among them is known from here on. */
    words(subcommand, args) {
        const { task } = this;
        const listed = (0,environment/* listedAsSecret */.C)(task.scope);
        const named = (name) => secrets_forms/* SECRET_NAME */.J4.test(name) || listed?.(name) === true;
        const variables = (0,subcommands/* takesVariables */.Gy)(subcommand) ? this.module.variables : new Map();
        const around = {
            variables,
            isSecret: (name, text) => named(name) ||
                task.run.redactor.holds(text) ||
                [...task.secrets].some((secret) => ['string', 'number', 'bigint'].includes(typeof secret) && secret !== '' && text.includes(String(secret))),
            privateFile: (suffix, content) => task.run.files.write(suffix, content),
            onValue(name, value) {
                if (listed?.(name) || (subcommand === 'init' && named(name)))
                    (0,run_task/* addSecret */.Ck)(task, value);
                else if (variables.get(name)?.sensitive || variables.get(name)?.ephemeral)
                    task.run.redactor.add(value);
            },
        };
        const words = (0,terraform_arguments/* buildArguments */.f)(subcommand, args, this.settings, around);
        if (variables.size > 0) {
            const env = this.environment();
            for (const value of (0,sensitive/* sensitiveInputs */.gS)(this.module, [...(0,flags/* argumentsFromEnvironment */.mm)(env, subcommand), ...words], env)) {
                task.run.redactor.add(value);
            }
        }
        return words;
    }
    /** Runs Terraform and keeps its output out of the log. In a dry run it prints the command and succeeds. */
    async capture(words, options = {}) {
        const chunks = { stdout: [], stderr: [] };
        const started = await this.#start(words, options);
        const onOutput = (stream, chunk) => void chunks[stream].push(chunk);
        const code = started ? await (0,program_step/* launch */.ql)(this.task, { ...started, onOutput }) : 0;
        return { code, stdout: Buffer.concat(chunks.stdout).toString(), stderr: Buffer.concat(chunks.stderr).toString() };
    }
    /** Runs Terraform with its output in the log, or straight through. Only the end of the output is kept. */
    async stream(words, passthrough, options = {}) {
        const started = await this.#start(words, options);
        const { code, text } = started ? await (0,program_step/* launchLogged */.qK)(this.task, started, passthrough) : { code: 0, text: '' };
        return { code, stdout: '', stderr: text };
    }
    /** Notes the errors and warnings in Terraform's output for the report. */
    noteDiagnostics({ stdout, stderr }) {
        const root = this.task.run.root.directory;
        for (const found of [stdout, stderr].flatMap((text) => parseDiagnostics((0,external_node_util_.stripVTControlCharacters)(text)))) {
            const file = found.file && (0,problems/* displayPath */.Gt)(external_node_path_.resolve(this.directory, found.file), root);
            this.task.findings.addDiagnostic({ ...found, file });
        }
    }
    /** Throws for a Terraform command that failed. */
    fail(subcommand, exit) {
        this.noteDiagnostics(exit);
        const text = (0,external_node_util_.stripVTControlCharacters)(exit.stderr);
        const explained = parseDiagnostics(text).some(({ severity }) => severity === 'error');
        const failure = {
            message: `terraform ${subcommand} exited with code ${exit.code}`,
            fix: adviceFor(text, this),
            output: explained ? undefined : (0,run_failure/* lastLines */.w$)(text),
            exitCode: exit.code,
        };
        // What Terraform says about a lock or an unsaved state matters even after a cancel.
        if (!failure.fix)
            (0,run_task/* stopIfCancelled */.FE)(this.task.run);
        throw new run_failure/* StepFailure */.pH(failure, true);
    }
    async #start(words, { quiet, shown, env: extra, ...options }) {
        const [subcommand = '', ...args] = words;
        const { name, command } = await (this.#binary ??= binaryFor(this));
        const env = this.environment();
        if (quiet) {
            for (const variable of Object.keys(env))
                if (variable.startsWith('TF_CLI_ARGS'))
                    env[variable] = undefined;
        }
        if (!(0,subcommands/* usesWorkspace */.SP)(subcommand, args))
            env.TF_WORKSPACE = undefined;
        if (!(await (0,program_step/* announce */.iP)(this.task, (0,shell_words/* quoteWords */.A)([name, ...((this.task.run.options.verbose ? undefined : shown) ?? words)]), quiet ? 'debug' : 'info'))) {
            return undefined;
        }
        return { ...options, command, args: words, cwd: this.directory, env: { ...env, ...extra } };
    }
}

;// CONCATENATED MODULE: ./build/run/terraform/step.js












const PRINTS_STATE = ['show', 'output', 'state', 'refresh', 'import', 'console'];
const TAKES_NO_COLOR = ['validate', 'refresh', 'import', 'test'];
async function plainStep(workdir, subcommand, args, capture) {
    const { run } = workdir.task;
    // Validation never prompts, and its diagnostics belong in the report.
    const passthrough = run.passthrough && subcommand !== 'validate';
    if (!passthrough && !capture && PRINTS_STATE.includes(subcommand) && !run.options.dryRun)
        await readState(workdir);
    const plain = !passthrough && TAKES_NO_COLOR.includes(subcommand) && !(0,flags/* findFlag */.ch)(args, 'no-color');
    const words = workdir.words(subcommand, plain ? ['-no-color', ...args] : args);
    if (['refresh', 'import', 'test'].includes(subcommand))
        refuseUnapplied(workdir, subcommand);
    if (subcommand === 'refresh' || subcommand === 'import')
        guardOf(run).check(workdir, args);
    const exit = capture ? await workdir.capture(words) : await workdir.stream(words, passthrough);
    if (exit.code !== 0)
        workdir.fail(subcommand, exit);
    if (subcommand === 'validate')
        workdir.noteDiagnostics(exit);
    if ((0,subcommands/* switchesWorkspace */.se)(subcommand, args))
        workdir.task.switchedWorkspace = true;
    // Whoever asked for the output has it; the log must not show what is sensitive in it.
    if (capture && subcommand === 'output' && (0,flags/* isOn */.Mp)(args, 'json'))
        learnOutputs(workdir, exit.stdout);
    return exit.stdout;
}
/** Runs a Terraform step inside its hooks. With `capture`, resolves to its stdout and keeps that out of the log. */
async function runTerraform(outer, words, capture = false) {
    const { subcommand, args, chdir } = words;
    const site = chdir === undefined ? outer : { ...outer, cwd: external_node_path_.resolve((0,run_task/* directoryOf */.jt)(outer), chdir) };
    if ((0,flags/* wantsHelp */.lx)([subcommand, ...args])) {
        const workdir = new Workdir(site, words.binary);
        const exit = await workdir.stream([subcommand === 'drift' ? 'plan' : subcommand, ...args], site.task.run.passthrough);
        return exit.code === 0 ? '' : workdir.fail(subcommand, exit);
    }
    // A drift check is a plan, so it gets what a plan's hooks prepare.
    const subject = `Terraform${(0,subcommands/* hookSubject */._H)(subcommand === 'drift' ? 'plan' : subcommand)}`;
    return (0,hooks/* around */.mC)(site, ['Terraform', subject], async () => {
        const workdir = new Workdir(site, words.binary);
        if (subcommand === 'init')
            return runInit(workdir, args, capture);
        if (['plan', 'drift'].includes(subcommand) || (0,subcommands/* isApply */.fA)(subcommand)) {
            guardOf(site.task.run).checkConfig(workdir, args);
        }
        if ((0,subcommands/* needsInit */.AP)(subcommand) || subcommand === 'drift')
            await ensureInit(workdir, subcommand);
        if (subcommand === 'plan')
            return planStep(workdir, args, capture);
        if (subcommand === 'drift')
            return driftStep(workdir, args);
        return (0,subcommands/* isApply */.fA)(subcommand) ? applyStep(workdir, subcommand, args) : plainStep(workdir, subcommand, args, capture);
    });
}

;// CONCATENATED MODULE: ./build/run/terraform/index.js
// What the rest of the engine needs of Terraform's steps. It is loaded on first use, so other commands start sooner.







/***/ }),

/***/ 5319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FI: () => (/* binding */ LOCK_FILE),
/* harmony export */   Hi: () => (/* binding */ packageHash),
/* harmony export */   hJ: () => (/* binding */ lockedProviders),
/* harmony export */   i9: () => (/* binding */ PLATFORM),
/* harmony export */   rV: () => (/* binding */ providersInstalled)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6466);
/* harmony import */ var _hcl_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4236);
/* harmony import */ var _module_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2095);






const LOCK_FILE = '.terraform.lock.hcl';
const ARCHITECTURES = { x64: 'amd64', ia32: '386' };
/** As Terraform names it: `linux_amd64`. */
const PLATFORM = `${process.platform === 'win32' ? 'windows' : process.platform}_${ARCHITECTURES[process.arch] ?? process.arch}`;
function lockedProviders(directory) {
    return (0,_module_js__WEBPACK_IMPORTED_MODULE_5__/* .readOutline */ .pm)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(directory, LOCK_FILE)).blocks.map(({ labels: [address = ''], attributes }) => ({
        address,
        version: (0,_hcl_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(attributes.get('version') ?? ''),
        hashes: (0,_hcl_js__WEBPACK_IMPORTED_MODULE_4__/* .literalsIn */ .ww)(attributes.get('hashes') ?? ''),
    }));
}
/** False where a cache that the data directory links to has been cleared. */
function providersInstalled(directory, dataDirectory) {
    return lockedProviders(directory).every(({ address, version }) => {
        const installed = node_path__WEBPACK_IMPORTED_MODULE_2__.join(dataDirectory, 'providers', address, version);
        return (0,_module_js__WEBPACK_IMPORTED_MODULE_5__/* .listDirectory */ .KG)(installed).some((platform) => node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(installed, platform)));
    });
}
/** The `h1:` hash of an unpacked provider, which is Go's hash of a directory. */
async function packageHash(directory) {
    const real = node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync(directory);
    const names = node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync(real, { recursive: true, encoding: 'utf8' })
        .filter((name) => node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(real, name)).isFile())
        .map((name) => name.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/'));
    const listing = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const name of names.sort()) {
        const content = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream(node_path__WEBPACK_IMPORTED_MODULE_2__.join(real, name)), content);
        listing.update(`${content.read().toString('hex')}  ${name}\n`);
    }
    return `h1:${listing.digest('base64')}`;
}


/***/ })

};
