import { type Source } from '../core/problems.js';
/** A file's bytes, or undefined where there is no such file. */
export type ReadFile = (file: string) => Buffer | undefined;
export declare const readFromDisk: ReadFile;
/** Reads UTF-8 and UTF-16 with any line ending. Code pages cannot be told apart, so they are refused. */
export declare function decode(file: string, bytes: Buffer): Source;
