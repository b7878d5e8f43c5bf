export const id = 560;
export const ids = [560];
export const modules = {

/***/ 9560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mergeResults: () => (/* binding */ mergeResults),
/* harmony export */   readResults: () => (/* binding */ readResults),
/* harmony export */   writeFile: () => (/* binding */ writeFile),
/* harmony export */   writeResults: () => (/* binding */ writeResults)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7934);
/* harmony import */ var _config_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3515);
/* harmony import */ var _terraform_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3776);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7589);






function writeFile(file, text) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, text);
    }
    catch (thrown) {
        (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(`${file} cannot be written: ${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(thrown)}`);
    }
}
const writeResults = (file, result) => writeFile(file, `${JSON.stringify(result, null, 2)}\n`);
const text = valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP());
const texts = valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()));
const whole = valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .integer */ .ndf(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .minValue */ .Wwf(0));
const place = { file: text, line: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(whole) };
const failure = valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({
    ...{ message: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), fix: text, output: text, ...place },
    resources: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ address: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), note: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }))),
});
const target = valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({
    ...{ id: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), directory: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), status: valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(_results_js__WEBPACK_IMPORTED_MODULE_4__/* .STATUSES */ .f), diff: text, reason: text, notes: text },
    counts: valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3(Object.fromEntries(_terraform_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .COUNTED */ .BE.map((name) => [name, whole]))),
    changes: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ address: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), action: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), reason: text, forcedBy: texts, attributes: texts })),
    outputChanges: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ name: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), action: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }))),
    error: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(failure),
    diagnostics: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ severity: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), summary: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), detail: text, ...place }))),
    digest: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ keyed: valibot__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(), whole: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), parts: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()), shapes: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()) })),
    drift: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ address: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), attributes: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ name: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() })) }))),
    provisional: texts,
});
const RESULTS = valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({
    ...{ command: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), commandLine: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), root: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), key: text, removedTargets: texts },
    purpose: valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(['plan', 'apply', 'drift', 'other']),
    commit: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .hexadecimal */ .ayI())),
    details: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(_results_js__WEBPACK_IMPORTED_MODULE_4__/* .DETAILS */ .Dl)),
    targets: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(target),
    errors: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(failure)),
    warnings: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(failure)),
    shard: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({
        index: whole,
        count: whole,
        selection: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ id: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), directory: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() })),
    })),
});
function readResults(file) {
    const damaged = (why) => (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(`the results file ${file} is damaged: ${why}`, undefined, 'Run its job again.');
    let json;
    try {
        json = JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8'));
    }
    catch (thrown) {
        damaged(thrown instanceof SyntaxError ? 'it is not valid JSON' : (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(thrown));
    }
    const version = valibot__WEBPACK_IMPORTED_MODULE_5__.is(valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ version: valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig() }), json) ? json.version : damaged('it has no version');
    if (version !== _results_js__WEBPACK_IMPORTED_MODULE_4__/* .RESULTS_VERSION */ .kI) {
        (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(`the results file ${file} has version ${version}, which this release cannot read`, undefined, 'Use one release in every job.');
    }
    const [issue] = valibot__WEBPACK_IMPORTED_MODULE_5__/* .safeParse */ .xLC(RESULTS, json).issues ?? [];
    return issue ? damaged(`${valibot__WEBPACK_IMPORTED_MODULE_5__/* .getDotPath */ .BuJ(issue)} is wrong or missing`) : json;
}
const distinctFailures = (failures) => failures.length === 0 ? undefined : [...new Map(failures.map((each) => [JSON.stringify(each), each])).values()];
const selectionOf = ({ shard, key, commandLine, root, details }) => JSON.stringify([shard?.count, shard?.selection, key, commandLine, root, details]);
/** Joins the shards' results under `directory` into what one job would have written. `commits` are the ones this run is for. */
function mergeResults(directory, commits) {
    const names = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(directory) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(directory, { recursive: true, encoding: 'utf8' }) : [];
    const files = names
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(directory, name))
        .filter((file) => file.endsWith('.json') && node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file).isFile());
    const shards = files.sort().map((file) => ({ file, result: readResults(file) }));
    const [first] = shards;
    if (!first)
        return (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(`there are no results files in ${directory}`, undefined, "Download the shards' artifacts there first.");
    const seen = new Map();
    for (const { file, result } of shards) {
        const expected = commits.length > 0 && !commits.includes(result.commit ?? '') ? commits[0] : first.result.commit;
        if (result.commit !== expected)
            (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(`${file} holds results for the commit ${result.commit ?? 'unknown'}, not for ${expected}`);
        // A shard that failed before it could select says why, and its targets are missing.
        if (!result.shard && result.errors && result.targets.length === 0)
            continue;
        const model = shards.find((each) => each.result.shard) ?? first;
        if (selectionOf(result) !== selectionOf(model.result)) {
            (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(`${file} holds results for another selection or command than ${model.file}`, undefined, 'Give every shard the same inputs, and each run its own results-dir.');
        }
        const index = result.shard?.index ?? 1;
        if (seen.has(index))
            (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(`${file} and ${seen.get(index)} both hold shard ${index}`, undefined, 'Download each artifact once.');
        seen.set(index, file);
    }
    const results = shards
        .map(({ result }) => result)
        .sort((a, b) => (a.shard?.index ?? Infinity) - (b.shard?.index ?? Infinity));
    const { shard, ...model } = results[0] ?? first.result;
    const byId = new Map(results.flatMap(({ targets }) => targets.map((each) => [each.id, each])));
    return {
        ...model,
        targets: (shard?.selection ?? model.targets).map(({ id, directory: where }) => byId.get(id) ?? { id, directory: where, status: 'missing', counts: _results_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_COUNTS */ .lZ, changes: [] }),
        errors: distinctFailures(results.flatMap(({ errors = [] }) => errors)),
        warnings: distinctFailures(results.flatMap(({ warnings = [] }) => warnings)),
        cancelled: results.some(({ cancelled }) => cancelled) || undefined,
        unreviewed: results.some(({ unreviewed }) => unreviewed) || undefined,
    };
}


/***/ })

};
