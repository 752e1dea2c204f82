import { useList } from '../../api/hooks.ts';
import type { Ballot } from '../types.ts';

const NEWEST = 50;

/** The open ballots among the newest. */
export function useOpenBallots(isWanted: boolean): Ballot[] {
  const { data = [] } = useList<Ballot>(isWanted ? 'ballots' : null, {}, NEWEST);
  return data.filter(({ status }) => status === 'Open');
}
