export const id = 102;
export const ids = [102];
export const modules = {

/***/ 7102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   importModule: () => (/* binding */ importModule)
/* harmony export */ });
// In a chunk of its own: the CLI's main bundle runs from V8's code cache, where import() does not work.
const importModule = (url) => import(/* webpackIgnore: true */ url);


/***/ })

};
