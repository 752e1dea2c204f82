import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLive } from '../../api/hooks.ts';
import { pathOf } from '../../app/paths.ts';
import { useCommunity, useViewer } from '../../community/context.ts';
import { Excerpt } from '../../community/Excerpt.tsx';
import { moderates, useCategories } from '../../forum/categories/tree.ts';
import { Moderate } from '../../forum/removal.tsx';
import { type Target, parseUrn } from '../../lib/urn.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { OfficerActions } from '../officers/OfficerActions.tsx';
import { Grounds } from './Grounds.tsx';
import type { Case } from './queues.ts';
import { readReported } from './reported.ts';

const BUTTON = 'button small';

interface RemovalProps {
  target: Target & { thread: number };
  category: number;
}

function Removal({ target, category }: RemovalProps): VNode {
  const position = target.kind === 'post' ? target.position : 0;
  return (
    <DialogButton class={BUTTON} title={position > 0 ? 'Remove the post' : 'Remove the thread'}>
      {(close) => (
        <Moderate close={close} category={category} thread={target.thread} position={position} />
      )}
    </DialogButton>
  );
}

/** Something that was reported, with what the viewer can do about it. */
export function CaseRow({ it, dismissals }: { it: Case; dismissals: Signal<string[]> }): VNode {
  const { id } = useCommunity();
  const viewer = useViewer();
  const categories = useCategories().data ?? [];
  const target = parseUrn(it.target);
  const { data } = useLive(
    it.target,
    target && !it.settled ? () => readReported(id, target) : null,
  );
  const category = data?.category;
  const mayRemove = category !== undefined && moderates(viewer, categories, category);
  const newest = it.reports[0].flag.id;
  const toggle = (): void => {
    const others = dismissals.value.filter((report) => report !== newest);
    dismissals.value = it.dismissed ? others : [...others, newest];
  };
  return (
    <li class="stack tight">
      <div class="row">
        <a href={pathOf(id, it.target)}>{data?.title ?? `A ${target?.kind ?? 'thing'}`}</a>
        {it.settled && <span class="badge success">Settled</span>}
        {!it.settled && it.dismissed && <span class="badge">Dismissed</span>}
      </div>
      {data?.text && (
        <div class="notice">
          <Excerpt text={data.text} />
        </div>
      )}
      <Grounds reports={it.reports} />
      {!it.settled && (mayRemove || !!viewer?.offices.length) && (
        <div class="row">
          {mayRemove && target && 'thread' in target && (
            <Removal target={target} category={category} />
          )}
          {data?.author && <OfficerActions class={BUTTON} urn={it.target} author={data.author} />}
          <button type="button" class={`${BUTTON} quiet`} onClick={toggle}>
            {it.dismissed ? 'Put back' : 'Dismiss for me'}
          </button>
        </div>
      )}
    </li>
  );
}
