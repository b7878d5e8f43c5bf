export const id = 628;
export const ids = [628];
export const modules = {

/***/ 5628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Launcher: () => (/* binding */ Launcher)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var _config_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(730);
/* harmony import */ var _child_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5292);




/** Whether a variable passes through a shell as it is. */
const passes = (name) => /^[A-Za-z_]\w*$/.test(name) &&
    !/^(IFS|OPTIND|PPID|LINENO|RANDOM|SECONDS|E?UID|GROUPS|PS\d|(SHELL|BASH)OPTS|BASH_\w+)$/.test(name);
/**
 * Starts children that write straight to this process's streams, one at a time, from one waiting shell. Node forks to
 * start a child, which takes longer the more memory it holds; for a quick step in a large project that is most of the
 * time. Linux only.
 */
class Launcher {
    base;
    foreground;
    #shell;
    #ended;
    #alive = true;
    constructor(base, foreground) {
        this.base = base;
        this.foreground = foreground;
        // The shell reads its commands on 0 and answers on 1. Our own three streams wait on 3, 4 and 5.
        this.#shell = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('/bin/sh', ['-s'], {
            env: base,
            stdio: ['pipe', 'pipe', 'ignore', 0, 1, 2],
            detached: !foreground,
        });
        const lost = () => {
            this.#alive = false;
            this.#ended?.(1);
        };
        this.#shell.on('error', lost).on('exit', lost);
        this.#shell.stdout?.on('data', (line) => this.#ended?.(Number(line.toString())));
        // Caught and not ignored, since a child would inherit the ignoring.
        this.#shell.stdin?.on('error', lost).write('trap : INT TERM HUP\n');
    }
    /** As `runChild`, for a program that is known to exist. Undefined where this cannot run it exactly as that would. */
    run(command, args, { cwd, env, signal }) {
        if (!this.#alive || this.#ended || command.startsWith('-') || !Object.keys(env).every(passes))
            return undefined;
        // The shell sets the last four by itself.
        const names = new Set([
            ...Object.keys(env).filter((name) => env[name] !== this.base[name]),
            ...Object.keys(this.base).filter((name) => !(name in env)),
            'PWD',
            'OLDPWD',
            'SHLVL',
            '_',
        ]);
        const variables = [...names].map((name) => env[name] === undefined ? `unset ${name}` : `export ${name}=${(0,_config_words_js__WEBPACK_IMPORTED_MODULE_2__/* .singleQuoted */ .f3)(env[name])}`);
        const program = [command, ...args].map(_config_words_js__WEBPACK_IMPORTED_MODULE_2__/* .singleQuoted */ .f3).join(' ');
        const script = `(cd -P ${(0,_config_words_js__WEBPACK_IMPORTED_MODULE_2__/* .singleQuoted */ .f3)(cwd)} && ${variables.join(' && ')} && exec ${program} <&3 >&4 2>&5 3<&- 4>&- 5>&-); echo $?\n`;
        if (script.includes('\0'))
            return undefined;
        const interrupt = () => this.#interrupt(signal);
        signal?.addEventListener('abort', interrupt);
        this.#shell.stdin?.write(script);
        return new Promise((resolve) => (this.#ended = resolve)).finally(() => {
            this.#ended = undefined;
            signal?.removeEventListener('abort', interrupt);
        });
    }
    close() {
        this.#shell.stdin?.end();
    }
    #interrupt(signal) {
        const { pid } = this.#shell;
        if (pid === undefined || !(0,_child_js__WEBPACK_IMPORTED_MODULE_3__/* .needsInterrupt */ .z)(this.foreground, signal))
            return;
        try {
            const child = this.foreground ? parseInt(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')) : -pid;
            process.kill(child, 'SIGINT');
        }
        catch {
            // It has just ended.
        }
    }
}


/***/ })

};
