// Decisions that the chain keeps from an officer, and leaves to a ballot.

import type { ApiPromise } from '@polkadot/api';
import { errorName } from '../../chain/explain.ts';
import { useChain } from '../../chain/hooks.ts';
import { tryCall } from '../../chain/quote.ts';
import { useCommunity } from '../../community/context.ts';
import { identity } from '../../session/identity.ts';
import type { Decision } from '../types.ts';
import type { DecisionKind } from './decisions.ts';
import { parseContent } from './links.ts';

const REFUSALS = ['AdmittedByBallot', 'BannedByBallot', 'OwnBan'];

/** The decisions that undo another, on an account or a URN. */
const REVERSALS: Partial<Record<DecisionKind, (about: string) => Decision>> = {
  Expel: (account) => ({ Expel: { account } }),
  Unban: (account) => ({ Unban: { account } }),
  UnbanContent: (urn) => ({ UnbanContent: { content: parseContent(urn) } }),
};

/**
 * Whether the signed-in officer needs a ballot for this decision, once that is known. Without a node
 * it is false, and the decision's form says that there is none.
 */
export function useNeedsBallot(kind: DecisionKind, about?: string): boolean | undefined {
  const { id } = useCommunity();
  const address = identity.value?.address;
  const reversal = REVERSALS[kind];
  const read =
    reversal && about && address
      ? async (api: ApiPromise): Promise<boolean> => {
          const error = await tryCall(api, address, api.tx.community.decide(id, reversal(about)));
          return error !== null && REFUSALS.includes(errorName(api, error));
        }
      : null;
  const { data, error } = useChain(`needs ballot ${[id, kind, about, address].join(' ')}`, read);
  return read && !error ? data : false;
}
