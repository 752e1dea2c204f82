import { Key } from '../rig/index.ts';

/** The members of one chain. A key is made when it is first needed, and keeps its nonce. */
export class Crowd {
  private readonly made = new Map<number, Key>();

  constructor(readonly size: number) {}

  at(index: number): Key {
    const key = this.made.get(index) ?? new Key(`member/${index}`);
    this.made.set(index, key);
    return key;
  }

  /** Gives each of the first `count` members in turn, over and over. */
  turns(count = this.size): () => Key {
    let turn = 0;
    return () => this.at(turn++ % count);
  }
}
