import { type List, useList } from '../../api/hooks.ts';
import { useCommunity } from '../../community/context.ts';
import { useParams } from '../shared/params.ts';
import type { Change } from '../types.ts';
import { recallable, swingPower } from './swing.ts';

interface Pending {
  list: List<Change>;
  /** Those that a recall would suspend. */
  changes: Change[];
  /** The power that they must move for the warning to show. */
  swing: number;
}

export function usePending(): Pending {
  const list = useList<Change>('changes', {}, Infinity);
  const swing = swingPower(useParams(), useCommunity().totalPower);
  return { list, changes: recallable(list.data ?? []), swing };
}
