export interface ProgramOptions {
    readonly cwd?: string;
    /** Added to the process's own environment. */
    readonly env?: Readonly<Record<string, string | undefined>>;
}
export declare class ProgramError extends Error {
    /** 127 where the program could not be started. */
    readonly exitCode: number;
    readonly stderr: string;
    readonly stdout: string;
    readonly name: string;
    constructor(message: string, 
    /** 127 where the program could not be started. */
    exitCode: number, stderr: string, stdout?: string);
}
/** Runs a program, with no shell, and shows its output. Rejects with a `ProgramError` unless it exits with 0. */
export declare function run(command: string, args?: readonly string[], options?: ProgramOptions): Promise<void>;
/** As `run`, but prints nothing and resolves to the program's stdout. */
export declare const execute: (command: string, args?: readonly string[], options?: ProgramOptions) => Promise<string>;
