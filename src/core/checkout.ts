/** The code that a run works on. Paths are absolute. */
export interface Checkout {
  /** The root project's directory. */
  readonly root: string;
  readonly repository: string;
  readonly commit: string | undefined;
}
