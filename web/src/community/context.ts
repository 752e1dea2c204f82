import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Community, Member } from '../api/types/index.ts';

export const CommunityContext = createContext<Community | undefined>(undefined);

export const ViewerContext = createContext<Member | undefined>(undefined);

/** The community of a page under `/c/{community}`. */
export function useCommunity(): Community {
  const community = useContext(CommunityContext);
  if (!community) throw new Error('This page belongs to no community.');
  return community;
}

/** The signed-in account's membership here, also under a ban. None for one who has left. */
export function useViewer(): Member | undefined {
  return useContext(ViewerContext);
}

/** The viewer, if they may speak. */
export function useSpeaker(): Member | undefined {
  const viewer = useViewer();
  return viewer?.ban ? undefined : viewer;
}
