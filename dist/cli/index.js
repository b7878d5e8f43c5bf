#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = require("node:vm");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: ./build/process/cache-directory.js


/** Where things are kept between runs: the runner's tool cache, or the user's cache directory. */
function cacheDirectory(env) {
    const home = env.HOME ?? external_node_os_namespaceObject.homedir();
    const system = process.platform === 'win32'
        ? env.LOCALAPPDATA
        : process.platform === 'darwin'
            ? external_node_path_namespaceObject.join(home, 'Library', 'Caches')
            : undefined;
    return external_node_path_namespaceObject.join(env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || system || external_node_path_namespaceObject.join(home, '.cache'), 'terrascript');
}

;// CONCATENATED MODULE: ./build/cli/start.js





// Runs the CLI's bundle with V8's compiled code from the last run, which saves a quarter of a short run's time. Node 20
// has no cache of its own for this. Without a usable cache it only takes longer. This file is bundled as CommonJS.
const bundle = external_node_path_namespaceObject.join(__dirname, 'main', 'index.js');
const source = external_node_fs_namespaceObject.readFileSync(bundle, 'utf8');
// V8 checks only the source's length, so the name holds the hash that the build leaves on the last line.
const start_name = [source.slice(-17, -1), process.version, process.arch].join('-');
function readCache() {
    try {
        const file = external_node_path_namespaceObject.join(cacheDirectory(process.env), 'code', start_name);
        // It is code, so another user's, as under sudo, is not run.
        return external_node_fs_namespaceObject.statSync(file).uid === (process.getuid?.() ?? 0) ? external_node_fs_namespaceObject.readFileSync(file) : undefined;
    }
    catch {
        return undefined;
    }
}
const cachedData = readCache();
const script = new external_node_vm_namespaceObject.Script(`(function (module, require, __dirname) {${source}})`, { filename: bundle, cachedData });
function writeCache() {
    try {
        const directory = external_node_path_namespaceObject.join(cacheDirectory(process.env), 'code');
        external_node_fs_namespaceObject.mkdirSync(directory, { recursive: true, mode: 0o700 });
        const partial = external_node_path_namespaceObject.join(directory, `${start_name}.${process.pid}`);
        external_node_fs_namespaceObject.writeFileSync(partial, script.createCachedData());
        external_node_fs_namespaceObject.renameSync(partial, external_node_path_namespaceObject.join(directory, start_name));
    }
    catch {
        // A read-only home only costs the time.
    }
}
// At the end, when the functions that a run needs have been compiled.
if (!cachedData || script.cachedDataRejected)
    process.once('exit', writeCache);
const run = script.runInThisContext();
run({ exports: {} }, (0,external_node_module_namespaceObject.createRequire)(bundle), external_node_path_namespaceObject.dirname(bundle));

module.exports = __webpack_exports__;
/******/ })()
;