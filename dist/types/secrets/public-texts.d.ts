/** Texts that are known not to come from a secret, even where a part of them reads like one. */
export declare class PublicTexts {
    #private;
    /** A name in the code, such as a resource's address. No secret is looked for in it. */
    addName(text: string): void;
    /** A value that is made without secrets. Anything more than a word is still hidden in it. */
    addValue(text: string): void;
    /** Whether `form`, found in `text` at `at`, is only a part of one of these. */
    cover(form: string, text: string, at: number): boolean;
}
