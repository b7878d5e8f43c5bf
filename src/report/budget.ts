/** Pieces of a report that are shown from the first onwards, as far as there is room. */
export class Pieces {
  taken = 0;

  /** `overhead` is what showing any of them costs besides: a fence, or the line that counts the rest. */
  constructor(
    readonly all: readonly string[],
    readonly overhead: number = 0,
  ) {}

  get shown(): readonly string[] {
    return this.all.slice(0, this.taken);
  }

  get omitted(): number {
    return this.all.length - this.taken;
  }
}

const costOfNext = ({ all, taken, overhead }: Pieces): number =>
  Buffer.byteLength(all[taken] ?? '') + 4 + (taken === 0 ? overhead : 0);

/** Hands out a number of bytes. */
export class Budget {
  constructor(private left: number) {}

  /** Shares at most `most` bytes fairly: each list gets one piece, in order, and then an equal part of the rest. */
  share(lists: readonly Pieces[], most: number = Infinity): void {
    let room = Math.min(this.left, most);
    const give = (pieces: Pieces, allowance: number, count: number = Infinity): void => {
      for (let spent = 0, given = 0; pieces.omitted > 0 && given < count; given++) {
        const cost = costOfNext(pieces);
        if ((spent += cost) > allowance) return;
        pieces.taken++;
        room -= cost;
        this.left -= cost;
      }
    };
    for (const pieces of lists) if (pieces.taken === 0) give(pieces, room, 1);
    // Smallest first, so that what they do not need goes to the larger ones.
    const wanting = lists
      .filter(({ taken, omitted }) => taken > 0 && omitted > 0)
      .map((pieces) => ({ pieces, size: pieces.all.slice(pieces.taken).reduce((sum, piece) => sum + piece.length, 0) }))
      .sort((a, b) => a.size - b.size);
    wanting.forEach(({ pieces }, index) => give(pieces, room / (wanting.length - index)));
    for (const { pieces } of wanting) give(pieces, room);
  }
}
