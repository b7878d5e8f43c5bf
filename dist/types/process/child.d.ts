import type { Environment } from '../core/environment.js';
export type Stream = 'stdout' | 'stderr';
export interface ChildOptions {
    readonly cwd: string;
    readonly env: Environment;
    /** Gets the output; without it, the child writes to this process's own streams. It may delay the child. */
    readonly onOutput?: (stream: Stream, chunk: Buffer) => void | Promise<void>;
    /** Sends stdout to this file and not to `onOutput`. */
    readonly stdoutFile?: string;
    /**
     * Sends all output through this file, and notes the child's pid beside it. A child that writes to a pipe dies with
     * its reader; one that writes to a file can still save its state.
     */
    readonly journal?: string;
    readonly inheritStdin?: boolean;
    /** Keeps the child in the terminal's foreground group, where it can prompt and where Ctrl-C reaches it by itself. */
    readonly foreground?: boolean;
    /** Aborting gives the child exactly one interrupt. The reason 'SIGINT' means that Ctrl-C was the cause. */
    readonly signal?: AbortSignal;
}
/** Resolves to the exit code, or 128 and the signal's number. Rejects only where the program cannot be started. */
export declare function runChild(command: string, args: readonly string[], options: ChildOptions): Promise<number>;
