export const id = 317;
export const ids = [317,996];
export const modules = {

/***/ 6996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isVersion: () => (/* binding */ isVersion),
/* harmony export */   newestFirst: () => (/* binding */ newestFirst),
/* harmony export */   parseConstraint: () => (/* binding */ parseConstraint)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8469);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8780);


const TERM = /^(=|!=|>=|<=|>|<|~>)?\s*v?(\d+)(?:\.(\d+|[x*]))?(?:\.(\d+|[x*]))?(-[\w.-]+)?$/;
const isVersion = (text) => semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1__(text) === text;
const newestFirst = (versions) => versions.filter(isVersion).sort((a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__(b, a));
/**
 * Reads Terraform's constraint syntax; undefined where `text` is none. With `loose`, a bare `1.5` means any 1.5.x, as
 * people mean it in a setting; in `required_version` it means 1.5.0. A pre-release matches only where it is named.
 */
function parseConstraint(text, loose) {
    const tests = [];
    let exact;
    for (const term of text.split(',')) {
        const [, operator, major, minor, patch, pre = ''] = TERM.exec(term.trim()) ?? [];
        const given = [major, minor, patch].filter((part) => /^\d/.test(part ?? '')).map(Number);
        const bound = [...given, 0, 0].slice(0, 3).join('.') + pre;
        if (major === undefined || !isVersion(bound))
            return undefined;
        const startsWith = (version, parts) => given.slice(0, parts).every((part, index) => Number(version.split('.')[index]) === part);
        if (operator === '~>') {
            tests.push((version) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__(version, bound) >= 0 && startsWith(version, given.length - 1));
        }
        else if (operator === undefined && given.length < 3 && (loose || /[x*]/.test(term))) {
            tests.push((version) => startsWith(version, given.length));
        }
        else {
            const sign = operator ?? '=';
            if (sign === '=')
                exact = bound;
            tests.push((version) => {
                const order = semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__(version, bound);
                return sign === '!=' ? order !== 0 : sign.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
            });
        }
    }
    return {
        exact,
        allows: (version) => (!version.includes('-') || version === exact) && tests.every((test) => test(version)),
    };
}


/***/ }),

/***/ 7317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cachedBinary: () => (/* binding */ cachedBinary),
/* harmony export */   cachedVersions: () => (/* binding */ cachedVersions),
/* harmony export */   install: () => (/* binding */ install),
/* harmony export */   publishedVersions: () => (/* binding */ publishedVersions)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8500);
/* harmony import */ var _config_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3515);
/* harmony import */ var _constraint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6996);
/* harmony import */ var _lock_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(519);
/* harmony import */ var _module_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2095);









const SITES = {
    terraform: {
        index: 'https://releases.hashicorp.com/terraform/index.json',
        files: (version) => `https://releases.hashicorp.com/terraform/${version}`,
        versions: (index) => Object.entries(index.versions)
            .filter(([, { builds }]) => builds?.some((build) => `${build.os}_${build.arch}` === _lock_file_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM */ .i9) ?? true)
            .map(([version]) => version),
    },
    tofu: {
        index: 'https://get.opentofu.org/tofu/api.json',
        files: (version) => `https://github.com/opentofu/opentofu/releases/download/v${version}`,
        versions: (index) => index.versions
            .filter(({ files }) => files?.some((name) => name.endsWith(`_${_lock_file_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM */ .i9}.zip`)) ?? true)
            .map(({ id }) => id),
    },
};
const ATTEMPTS = 3;
const SILENCE_MS = 30_000;
async function fetchOnce(url, { signal, onProgress }) {
    // Unlike Node's own fetch, this client obeys https_proxy and no_proxy.
    const { HttpClient } = await __webpack_require__.e(/* import() */ 942).then(__webpack_require__.bind(__webpack_require__, 4942));
    const { message } = await new HttpClient('terrascript', [], { socketTimeout: SILENCE_MS }).get(url);
    if (message.statusCode !== 200) {
        message.destroy();
        throw Object.assign(new Error(`the server answered ${message.statusCode}`), {
            final: (message.statusCode ?? 0) < 500,
        });
    }
    const chunks = [];
    let received = 0;
    for await (const chunk of message) {
        signal?.throwIfAborted();
        chunks.push(chunk);
        onProgress?.((received += chunk.length) / Number(message.headers['content-length']));
    }
    return Buffer.concat(chunks);
}
/** `TERRASCRIPT_MIRROR` takes the place of the site; the path stays. */
async function fetchBytes(original, download) {
    const mirror = download.env.TERRASCRIPT_MIRROR?.replace(/\/+$/, '');
    const url = mirror ? mirror + new URL(original).pathname : original;
    for (let attempt = 1;; attempt++) {
        try {
            return await fetchOnce(url, download);
        }
        catch (thrown) {
            const final = attempt === ATTEMPTS || thrown.final === true || download.signal?.aborted;
            const cause = (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(thrown) === 'aborted'
                ? 'the connection was cut'
                : (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(thrown) || thrown.code;
            if (final)
                (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .fail */ .fJ)(`${url.replace(/\/\/[^/@]*@/, '//')} could not be downloaded: ${cause}`);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setTimeout)(attempt * (Number(download.env.TERRASCRIPT_RETRY_MS) || 1000));
        }
    }
}
/** Newest first. */
async function publishedVersions(product, download) {
    try {
        return (0,_constraint_js__WEBPACK_IMPORTED_MODULE_6__.newestFirst)(SITES[product].versions(JSON.parse((await fetchBytes(SITES[product].index, download)).toString())));
    }
    catch (thrown) {
        if (thrown instanceof _config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo)
            throw thrown;
        return (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .fail */ .fJ)(`the list of ${product} releases is not what it should be: ${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(thrown)}`);
    }
}
function cacheDirectory(product, env) {
    const home = env.HOME ?? node_os__WEBPACK_IMPORTED_MODULE_2__.homedir();
    const system = process.platform === 'win32'
        ? env.LOCALAPPDATA
        : process.platform === 'darwin'
            ? node_path__WEBPACK_IMPORTED_MODULE_3__.join(home, 'Library', 'Caches')
            : undefined;
    return node_path__WEBPACK_IMPORTED_MODULE_3__.join(env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || system || node_path__WEBPACK_IMPORTED_MODULE_3__.join(home, '.cache'), 'terrascript', product);
}
const cachedBinary = (product, version, env) => node_path__WEBPACK_IMPORTED_MODULE_3__.join(cacheDirectory(product, env), version, _lock_file_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM */ .i9, process.platform === 'win32' ? `${product}.exe` : product);
/** Newest first. */
const cachedVersions = (product, env) => (0,_constraint_js__WEBPACK_IMPORTED_MODULE_6__.newestFirst)((0,_module_js__WEBPACK_IMPORTED_MODULE_8__/* .listDirectory */ .KG)(cacheDirectory(product, env))).filter((version) => node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(cachedBinary(product, version, env)));
/** Puts a release into the cache, whole and checked or not at all, and gives its binary. */
async function install(product, version, download) {
    const base = SITES[product].files(version);
    const zipName = `${product}_${version}_${_lock_file_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM */ .i9}.zip`;
    const sums = (await fetchBytes(`${base}/${product}_${version}_SHA256SUMS`, { ...download, onProgress: undefined })).toString();
    const expected = sums
        .split('\n')
        .map((line) => line.trim().split(/\s+\*?/))
        .find(([, name]) => name === zipName)?.[0];
    if (!expected)
        (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .fail */ .fJ)(`${product} ${version} has no build for ${_lock_file_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM */ .i9}`);
    const zip = await fetchBytes(`${base}/${zipName}`, download);
    const actual = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(zip).digest('hex');
    if (actual !== expected.toLowerCase())
        (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .fail */ .fJ)(`${zipName} has the SHA-256 sum ${actual}, and not the published ${expected}`);
    const binary = cachedBinary(product, version, download.env);
    const partial = `${binary}.${process.pid}.partial`;
    const { unzipSync } = await __webpack_require__.e(/* import() */ 306).then(__webpack_require__.bind(__webpack_require__, 1306));
    try {
        const [content] = Object.values(unzipSync(zip, { filter: ({ name }) => name === node_path__WEBPACK_IMPORTED_MODULE_3__.basename(binary) }));
        if (!content)
            throw new Error(`it holds no ${node_path__WEBPACK_IMPORTED_MODULE_3__.basename(binary)}`);
        node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3__.dirname(binary), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(partial, content, { mode: 0o755 });
        // Another process may be installing the same release.
        node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(partial, binary);
    }
    catch (thrown) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(partial))
            node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(partial);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(binary))
            (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .fail */ .fJ)(`${zipName} could not be unpacked into ${node_path__WEBPACK_IMPORTED_MODULE_3__.dirname(binary)}: ${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(thrown)}`);
    }
    return binary;
}


/***/ })

};
