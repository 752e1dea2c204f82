import type { Problem } from '../api/types/index.ts';

/** The arguments of `slashing.report_host`. */
export type Offence = [
  receipt: object,
  signature: string,
  content: object,
  author: string,
  path: string[],
];

export type FaultKind =
  'down' | 'other-chain' | 'lags' | 'refuses' | 'forges' | 'serves-banned' | 'withholds';

/** A reason to leave a host. Its message follows the word "because". */
export class Fault extends Error {
  constructor(
    readonly kind: FaultKind,
    message: string,
    readonly offence?: Offence,
  ) {
    super(message);
  }
}

export const down = (how: string): Fault => new Fault('down', `it is down: ${how}`);

export const forged = (what: string): Fault =>
  new Fault('forges', `it served forged content: ${what}`);

export const withholds = (what: string): Fault => new Fault('withholds', `it withholds ${what}`);

/** A host's "no". It may be right, as for something that does not exist. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
  }

  /** What it comes to once another host has done what this one would not. */
  asFault(): Fault {
    return new Fault('refuses', `it refused: ${this.message}`);
  }
}

export const isNotFound = (error: unknown): boolean =>
  error instanceof Refusal && error.problem.status === 404;

/** Every host has been left. */
export class NoHost extends Error {
  constructor() {
    super('No host is left to ask.');
  }
}
