export const id = 996;
export const ids = [996];
export const modules = {

/***/ 6996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
    // tfenv's way to name a line of releases.
    const line = loose ? /^latest:\^?((?:\d+\\?\.)*\d+)(?:\\?\.)?$/.exec(text)?.[1] : undefined;
    if (line !== undefined)
        return parseConstraint(line.replaceAll('\\', ''), loose);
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


/***/ })

};
