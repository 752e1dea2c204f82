import { createHash } from 'node:crypto';

/** Random choices that a seed and a purpose decide. Each purpose has a stream of its own. */
export class Random {
  private draws = 0;

  constructor(
    private readonly seed: number,
    private readonly purpose: string,
  ) {}

  bytes(count: number): Buffer {
    const hash = createHash('shake256', { outputLength: count });
    return hash.update(`${this.seed}/${this.purpose}/${this.draws++}`).digest();
  }

  /** A whole number from 0 up to, but not, `bound`. */
  below(bound: number): number {
    return this.bytes(6).readUIntLE(0, 6) % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.below(left.length), 1));
  }
}
