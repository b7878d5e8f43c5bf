export const id = 538;
export const ids = [538];
export const modules = {

/***/ 4538:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explain: () => (/* binding */ explain)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(100);
/* harmony import */ var _config_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9787);
/* harmony import */ var _config_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3515);
/* harmony import */ var _report_redactor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5559);
/* harmony import */ var _report_secret_forms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7597);
/* harmony import */ var _run_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9679);
/* harmony import */ var _select_inspection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3731);
/* harmony import */ var _terraform_module_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2095);








function settingsIn(node, path) {
    if (node.kind === 'scalar')
        return [{ path, node }];
    const children = node.kind === 'list' ? node.items.map((item, index) => [String(index), item]) : (0,_config_node_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(node);
    // An empty list or map says something only where somebody wrote it.
    if (children.length === 0)
        return node.at ? [{ path, node }] : [];
    return children.flatMap(([key, inner]) => settingsIn(inner, [...path, key]));
}
function resolved(scope, { path, node }) {
    // A step's templates belong to the moment when it runs.
    if (path[0] === 'actions' || path[0] === 'hooks')
        return { value: (0,_config_node_js__WEBPACK_IMPORTED_MODULE_1__/* .toPlain */ .Ul)(node) };
    try {
        return { value: (0,_config_node_js__WEBPACK_IMPORTED_MODULE_1__/* .toPlain */ .Ul)(scope.resolve(node, path[0] === 'terraform')) };
    }
    catch (thrown) {
        if (!(thrown instanceof _config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo))
            throw thrown;
        return { value: (0,_config_node_js__WEBPACK_IMPORTED_MODULE_1__/* .toPlain */ .Ul)(node), problem: thrown.problems[0]?.message };
    }
}
/** Each of a target's settings, resolved, with the file and line that it came from. */
function explain(target, env) {
    const scope = (0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_6__/* .inspectionScope */ .PB)(target, env);
    const directory = (0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_6__/* .plainDirectory */ .Ot)(target, env);
    const { variables } = (0,_terraform_module_js__WEBPACK_IMPORTED_MODULE_7__/* .readModule */ .bH)(directory);
    const listed = [...(0,_config_node_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarsOf */ .TM)((0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_6__/* .ifResolvable */ .Pi)(() => scope.node(['secrets'])))].map(({ text }) => text);
    const isSecret = (name) => _report_secret_forms_js__WEBPACK_IMPORTED_MODULE_4__/* .SECRET_NAME */ .J4.test(name) || listed.some((pattern) => (0,minimatch__WEBPACK_IMPORTED_MODULE_0__/* .minimatch */ .xF)(name, pattern));
    const isHidden = ([section, kind, ...names]) => {
        if (['secrets', 'aws', 'actions', 'hooks'].includes(section ?? ''))
            return false;
        const variable = variables.get(kind === 'tfVars' ? (names[0] ?? '') : (names[0]?.match(/^TF_VAR_(.*)/)?.[1] ?? ''));
        return ([section, kind, ...names].some((name) => name !== undefined && isSecret(name)) ||
            variable?.sensitive === true ||
            variable?.ephemeral === true);
    };
    const own = (0,_config_node_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(target.spec).filter(([key]) => key !== 'targets' && key !== 'subprojects');
    const settings = own
        .flatMap(([key, node]) => settingsIn(node, [key]))
        .map((setting) => ({ ...setting, ...resolved(scope, setting) }));
    const redactor = new _report_redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .Redactor */ .pO();
    redactor.add([(0,_run_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .secretsByName */ .yk)(env), Object.entries(env).flatMap(([name, value]) => (isSecret(name) ? [value] : []))]);
    redactor.add(settings.filter(({ path }) => isHidden(path)).map(({ value }) => value));
    const rows = settings.map(({ path, node: { at }, value, problem }) => ({
        text: `  ${path.join('.').replace(/\.(\d+)(?=\.|$)/g, '[$1]')} = ${isHidden(path) ? _report_redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .MASK */ .v5 : redactor.redact((0,_config_node_js__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .aB)(value))}`,
        origin: (at ? `${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(at.source.file)}:${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .position */ .G1)(at).line}` : 'default') +
            (problem ? `; ${redactor.redact(problem)}` : ''),
    }));
    const width = Math.min(72, Math.max(...rows.map(({ text }) => text.length)));
    return [
        `${target.id}, in ${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(directory)}`,
        ...rows.map(({ text, origin }) => `${text.padEnd(width)}  # ${origin}`),
        '',
    ].join('\n');
}


/***/ })

};
