import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApi } from '../../api/hooks.ts';
import type { Score } from '../../api/types/index.ts';
import { useSpeaker } from '../../community/context.ts';
import { Await } from '../../ui/states.tsx';
import { useChoices } from '../choices.ts';
import { GroupSelect } from '../GroupSelect.tsx';
import { groupRoute, keyOf } from '../names.ts';
import { Explanation } from './Explanation.tsx';
import { Repost } from './Repost.tsx';
import { Votes } from './Votes.tsx';

function InGroup({ urn, group }: { urn: string; group: string }): VNode {
  const score = useApi<Score>(`${groupRoute(group)}/score`, { target: urn });
  const isSpeaker = useSpeaker() !== undefined;
  return (
    <Await value={score}>
      {(known) => (
        <>
          <Explanation score={known} />
          <div class="row spread">
            <Votes votee={{ urn, group }} known={known}>
              {isSpeaker ? <span class="muted small">Your vote</span> : undefined}
            </Votes>
            <Repost urn={urn} group={group} />
          </div>
        </>
      )}
    </Await>
  );
}

/** An item in a group of the user's choice, which starts as `first` or as one of their own. */
export function ItemDetails({ urn, first }: { urn: string; first: string | null }): VNode {
  const chosen = useSignal(first);
  const groups = useChoices('any', first);
  const own = useChoices('own').data;
  const fallback = own && (own.at(0) ?? groups.data?.at(0));
  const group = chosen.value ?? (fallback ? keyOf(fallback.audience) : null);
  return (
    <div class="stack">
      <GroupSelect
        label="Group"
        groups={groups.data}
        value={group}
        onChange={(key) => (chosen.value = key)}
      />
      {group && <InGroup key={group} urn={urn} group={group} />}
    </div>
  );
}
