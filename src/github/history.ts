import type { Pull, PullFacts } from '../review/facts.js';
import type { StoredRecord } from '../review/record.js';
import type { Api } from './api.js';
import { planComments } from './comments.js';

/** Where an apply's pull requests are to be found. */
export type Origin =
  { readonly pull: Pull } | { readonly commits: readonly string[]; readonly branch: string | undefined };

interface RestPull {
  readonly number: number;
  readonly state: string;
  readonly merged_at: string | null;
  readonly head: { readonly sha: string };
  readonly base: { readonly ref: string };
}

const MAX_COMMITS = 250;

/** GitHub links a merge to its pull request some seconds late. */
const WAITS = [1, 2, 4, 8, 15];

/** The pull requests behind an apply, with our comments on them. Each is read once. */
export class Pulls {
  readonly #found = new Map<number, PullFacts>();
  #unlinked: readonly string[];
  #looked: Promise<void> | undefined;
  #waiting: Promise<boolean> | undefined;
  #waits = 0;

  constructor(
    private readonly api: Api,
    private readonly origin: Origin,
  ) {
    this.#unlinked = 'commits' in origin ? origin.commits.slice(-MAX_COMMITS) : [];
  }

  /** Rejects where GitHub gives no answer. */
  async all(): Promise<PullFacts[]> {
    await (this.#looked ??= this.#look());
    return [...this.#found.values()];
  }

  /** Waits, and looks again at the commits that led to no pull request. False once that is of no more use. */
  lookAgain(): Promise<boolean> {
    // Targets that ask at the same time share one wait.
    return (this.#waiting ??= this.#waitAndLook().finally(() => (this.#waiting = undefined)));
  }

  async #waitAndLook(): Promise<boolean> {
    const seconds = WAITS[this.#waits++];
    if (seconds === undefined || this.#unlinked.length === 0) return false;
    await this.api.wait(seconds);
    await this.#look();
    return true;
  }

  async #recordsOn(pull: number): Promise<StoredRecord[]> {
    return (await planComments(this.api, pull)).map(({ stored }) => stored);
  }

  async #look(): Promise<void> {
    const { api, origin } = this;
    if ('pull' in origin) {
      const { number } = origin.pull;
      const {
        head: { sha: head },
        state,
        merged_at: mergedAt,
      } = await api.request<RestPull>('GET', `pulls/${number}`);
      this.#found.set(number, {
        pull: { number, head },
        records: await this.#recordsOn(number),
        outdated: head !== origin.pull.head,
        rejected: state === 'closed' && !mergedAt,
      });
      return;
    }
    const unlinked: string[] = [];
    for (const commit of this.#unlinked) {
      // The answer also holds open pull requests, and those merged into other branches.
      const pulls = await api.list<RestPull>(`commits/${commit}/pulls`);
      const merged = pulls.filter(
        ({ merged_at: at, base }) => at && (origin.branch === undefined || base.ref === origin.branch),
      );
      if (merged.length === 0) unlinked.push(commit);
      for (const { number, head } of merged.filter((pull) => !this.#found.has(pull.number))) {
        this.#found.set(number, { pull: { number, head: head.sha }, records: await this.#recordsOn(number) });
      }
    }
    // A long direct push would otherwise be asked about again and again, commit by commit.
    this.#unlinked = unlinked.slice(-20);
  }
}
