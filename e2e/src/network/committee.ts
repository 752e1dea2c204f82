import assert from 'node:assert/strict';
import type { DispatchError } from '@polkadot/types/interfaces';
import {
  type Account,
  type Call,
  type Chain,
  type Outcome,
  onlyEvent,
  send,
  sendAll,
} from '../index.ts';

/** The name of an error that is a field of an event. */
export function errorOf({ api: { registry } }: Chain, field: unknown): string {
  const error = registry.createType<DispatchError>('DispatchError', field);
  if (!error.isModule) return error.type;
  const { section, name } = registry.findMetaError(error.asModule);
  return `${section}.${name}`;
}

/** The members of the council, or of the arbiters, who vote for whatever they are given. */
export class Committee {
  constructor(
    private readonly chain: Chain,
    private readonly pallet: 'council' | 'arbiters',
    private readonly ayes: Account[],
  ) {}

  /** Carries a motion, and gives the outcome of its last transaction with the error of `call`. */
  async attempt(call: Call): Promise<Outcome> {
    const outcome = await this.carry(call);
    const { result } = onlyEvent(outcome.events, `${this.pallet}.Executed`);
    const { err } = result as { err?: unknown };
    return err === undefined ? outcome : { ...outcome, error: errorOf(this.chain, err) };
  }

  /** Carries a motion whose call must succeed. */
  async pass(call: Call): Promise<Outcome> {
    const outcome = await this.attempt(call);
    assert.equal(outcome.error, undefined, `${call.method.section}.${call.method.method} failed`);
    return outcome;
  }

  /** Each member acts in a block of their own: the first proposes too, and the last closes. */
  private async carry(call: Call): Promise<Outcome> {
    const { chain, pallet, ayes } = this;
    const { propose, vote, close } = chain.api.tx[pallet];
    const { hash, encodedLength } = call.method;
    const proposal = propose(ayes.length, call, encodedLength);
    if (ayes.length === 1) return send(chain, ayes[0], proposal);

    const index = await chain.api.query[pallet].proposalCount();
    const { weight } = await call.paymentInfo(ayes[0].address);
    const turns = ayes.map(() => [vote(hash, index, true)]);
    turns[0].unshift(proposal);
    turns[ayes.length - 1].push(close(hash, index, weight, encodedLength));
    const outcomes: Outcome[] = [];
    for (const [turn, signer] of ayes.entries()) {
      const requests = turns[turn].map((step) => ({ signer, call: step }));
      outcomes.push(...(await sendAll(chain, requests)));
    }
    return outcomes[outcomes.length - 1];
  }
}
