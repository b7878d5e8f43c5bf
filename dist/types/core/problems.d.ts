export interface Source {
    /** Absolute path. */
    readonly file: string;
    readonly text: string;
}
/** A stretch of a file. Lines and columns are worked out only when someone needs to see them. */
export interface Place {
    readonly source: Source;
    readonly start: number;
    readonly end: number;
}
export interface Problem {
    readonly severity: 'error' | 'warning';
    readonly message: string;
    readonly at?: Place;
    readonly fix?: string;
}
export declare const error: (message: string, at?: Place, fix?: string) => Problem;
export declare const warning: (message: string, at?: Place, fix?: string) => Problem;
/** A mistake that the user can mend. It is shown without a stack trace. */
export declare class UserError extends Error {
    readonly problems: readonly Problem[];
    readonly name: string;
    constructor(problems: readonly Problem[]);
}
export declare function fail(message: string, at?: Place, fix?: string): never;
/** Runs `work`, and adds a user's mistake to `problems` in place of throwing it, so that the others can be found too. */
export declare function collecting<T>(problems: Problem[], work: () => T): T | undefined;
export declare const messageOf: (thrown: unknown) => string;
/** Line and column both count from 1. */
export declare function position({ source, start }: Place): {
    line: number;
    column: number;
};
export declare function displayPath(file: string, from?: string): string;
/** The line, and under it a mark at the place. */
export declare function excerpt(at: Place): string[];
/** The compiler-style text of a problem, with its path relative to `from`. */
export declare function formatProblem({ severity, message, at, fix }: Problem, from?: string): string;
/** Drops repeats: one mistake in an inherited value is met once for each target that inherits it. */
export declare function distinct(problems: readonly Problem[]): Problem[];
/** The problems in whatever was thrown, where the user can mend them. A file that cannot be written is one. */
export declare function problemsIn(thrown: unknown): readonly Problem[] | undefined;
