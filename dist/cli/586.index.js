export const id = 586;
export const ids = [586];
export const modules = {

/***/ 3586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkProject: () => (/* binding */ checkProject)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _config_modules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2362);
/* harmony import */ var _config_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9787);
/* harmony import */ var _config_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3515);
/* harmony import */ var _config_project_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(5614);
/* harmony import */ var _config_template_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4853);
/* harmony import */ var _plugins_load_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4527);
/* harmony import */ var _select_dependencies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9112);
/* harmony import */ var _select_inspection_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3731);
/* harmony import */ var _select_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(589);
/* harmony import */ var _terraform_module_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2095);
/* harmony import */ var _terraform_settings_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8222);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7067);
/* harmony import */ var _init_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(268);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6685);
/* harmony import */ var _shared_state_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(9469);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(5606);


















function problemsOf(work) {
    try {
        work();
        return [];
    }
    catch (thrown) {
        if (thrown instanceof _config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo)
            return thrown.problems;
        throw thrown;
    }
}
const asWarning = (problem) => ({ ...problem, severity: 'warning' });
/** What a plan would trip over. What the environment, a hook or code may yet supply is only a warning. */
function* settingProblems(target, env) {
    const scope = (0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_8__/* .inspectionScope */ .PB)(target, env);
    const hasCode = (0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(target.spec, 'modules') !== undefined || (0,_plugins_load_js__WEBPACK_IMPORTED_MODULE_6__/* .ownPlugins */ .TB)(target.spec).length > 0;
    const used = [(0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .getIn */ .O6)(target.spec, ['config', 'env']), (0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(target.spec, 'terraform'), (0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(target.spec, 'protect')];
    const flags = ['autoApprove', 'autoApproveApply', 'autoApproveDestroy', 'autoInit', 'sharedState'];
    const found = [
        ...used.flatMap((node) => [...(0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .scalarsOf */ .TM)(node)].flatMap((scalar) => problemsOf(() => scope.resolve(scalar)))),
        ...flags.flatMap((key) => problemsOf(() => scope.flag(['terraform', key]))),
        ...problemsOf(() => (0,_terraform_settings_js__WEBPACK_IMPORTED_MODULE_11__/* .workspaceOf */ .B)(scope)),
    ];
    for (const problem of found)
        yield hasCode || /\{\{.*\b(env|args|cmd)\b/s.test(problem.message) ? asWarning(problem) : problem;
    const directory = (0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_8__/* .ifResolvable */ .Pi)(() => scope.directory);
    if (directory === undefined)
        return;
    for (const key of ['tfVarsFiles', 'backendConfigFile']) {
        for (const item of (0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsOf */ .S3)(scope.raw(['terraform', key]))) {
            const file = (0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_8__/* .ifResolvable */ .Pi)(() => scope.resolve(item, true));
            const resolved = file?.kind === 'scalar' ? node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(directory, file.text) : directory;
            if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(resolved))
                yield (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)(`${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .displayPath */ .Gt)(resolved)} does not exist, and ${target.id} needs it`, item.at);
        }
    }
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(directory))
        yield (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)(`${(0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .displayPath */ .Gt)(directory)} does not exist`, scope.raw(['terraform', 'cwd'])?.at);
    const module = (0,_terraform_module_js__WEBPACK_IMPORTED_MODULE_10__/* .readModule */ .bH)(directory);
    const missing = module.files.length > 0 ? (0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_8__/* .ifResolvable */ .Pi)(() => (0,_init_js__WEBPACK_IMPORTED_MODULE_13__/* .missingBackendBlock */ ["in"])(module, (0,_terraform_settings_js__WEBPACK_IMPORTED_MODULE_11__/* .settingsOf */ .f)(scope), scope)) : undefined;
    if (missing)
        yield hasCode || (0,_command_js__WEBPACK_IMPORTED_MODULE_12__/* .hookSteps */ .LD)(scope).length > 0 ? asWarning(missing) : missing;
}
function* stepProblems(target, env) {
    const scope = (0,_select_inspection_js__WEBPACK_IMPORTED_MODULE_8__/* .inspectionScope */ .PB)(target, env);
    const steps = [
        ...(0,_command_js__WEBPACK_IMPORTED_MODULE_12__/* .hookSteps */ .LD)(scope).map((node) => [node, []]),
        ...(0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(scope.raw(['actions'])).flatMap(([name, action]) => (0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsOf */ .S3)(action).map((node) => [node, [name]])),
    ];
    for (const [node, actions] of steps) {
        yield* problemsOf(() => {
            const step = (0,_step_js__WEBPACK_IMPORTED_MODULE_16__/* .readStep */ .jg)(node);
            const module = step.words[0]?.[0]?.text.replace(/\.[^.]*$/, '') ?? '';
            if (step.isFunction && !scope.raw(['modules', module]))
                (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .fail */ .fJ)(`there is no module "${module}"`, step.at, 'List it under "modules:".');
            (0,_command_js__WEBPACK_IMPORTED_MODULE_12__/* .reach */ .gl)(step, scope, actions);
        });
    }
}
/** Every problem that can be found in a tree without running anything. */
async function checkProject(project, env) {
    const root = (0,_config_project_js__WEBPACK_IMPORTED_MODULE_17__/* .rootOf */ .I5)(project);
    const targets = (0,_config_project_js__WEBPACK_IMPORTED_MODULE_17__/* .targetsIn */ .A6)(root);
    const planned = (0,_prepare_js__WEBPACK_IMPORTED_MODULE_14__/* .withoutOverrideHolders */ .Ao)(targets, env);
    const scopes = (0,_config_project_js__WEBPACK_IMPORTED_MODULE_17__/* .projectsIn */ .WE)(root).flatMap((each) => (each.targets.length > 0 ? each.targets : [(0,_config_project_js__WEBPACK_IMPORTED_MODULE_17__/* .nullTarget */ .P9)(each)]));
    const problems = [
        ...root.warnings,
        ...problemsOf(() => new _select_dependencies_js__WEBPACK_IMPORTED_MODULE_7__/* .Dependencies */ .i(root).order(targets)),
        ...(0,_config_project_js__WEBPACK_IMPORTED_MODULE_17__/* .projectsIn */ .WE)(root).flatMap((each) => (0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)((0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(each.spec, 'groups')).flatMap(([name]) => problemsOf(() => (0,_select_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .checkGroup */ .ah)(each, name)))),
        ...scopes.flatMap((target) => [...stepProblems(target, env)]),
        ...planned.flatMap((target) => [...settingProblems(target, env)]),
        ...new _shared_state_js__WEBPACK_IMPORTED_MODULE_15__/* .SharedStateGuard */ .w(root, planned, env).configProblems(),
    ];
    for (const { text, at } of new Set(scopes.flatMap(({ spec }) => [...(0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .scalarsOf */ .TM)((0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(spec, 'modules'))]))) {
        if (at && !text.includes('{{') && !(await (0,_config_modules_js__WEBPACK_IMPORTED_MODULE_2__/* .findModule */ .k)(text, at.source.file)))
            problems.push((0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .error */ .z3)(`cannot find the module "${text}"`, at, 'Give its path from this file.'));
    }
    for (const { text, at } of new Set(scopes.flatMap(({ spec }) => [...(0,_config_node_js__WEBPACK_IMPORTED_MODULE_3__/* .scalarsOf */ .TM)(spec)].filter((scalar) => scalar.text.includes('{{'))))) {
        const broken = (0,_config_template_js__WEBPACK_IMPORTED_MODULE_5__/* .piecesOf */ .Xe)(text).find((piece) => piece.kind === 'template' && typeof (0,_config_template_js__WEBPACK_IMPORTED_MODULE_5__/* .compile */ .wE)(piece.code) !== 'function');
        const reported = broken && problems.some(({ message }) => message.includes(broken.text));
        if (broken && !reported)
            problems.push((0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)(`the template ${broken.text} is not JavaScript, and fails if it is used`, at));
    }
    return (0,_config_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .distinct */ .dM)(problems);
}


/***/ })

};
