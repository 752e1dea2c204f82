// Compares the time that a block took with the time that its weight claims.

/** One timed block. */
export interface Sample {
  /** Its calls, or pieces of due work. */
  calls: number;
  /** All that it consumed, hooks included, in picoseconds. */
  weight: number;
  bytes: number;
  importMs: number;
  /** Whether its author ran out of time before it was full. */
  cutShort: boolean;
}

/** The timed blocks of one kind. */
export interface Measured {
  kind: string;
  /** The limit that a full one meets. */
  limit: string;
  samples: Sample[];
}

/** The time of an import, as a part of what the block's weight claims. */
export function paceOf({ importMs, weight }: Sample): number {
  return (importMs * 1e9) / weight;
}

/** The block of the median pace. Of two in the middle, it is the slower. */
export function median({ samples }: Measured): Sample {
  return samples.toSorted((a, b) => paceOf(a) - paceOf(b))[Math.floor(samples.length / 2)];
}

/** A kind's pace in terms of the baseline's. Above 1, its weight is too low. */
export function ratioOf(kind: Measured, baseline: Measured): number {
  return paceOf(median(kind)) / paceOf(median(baseline));
}
