import type { VNode } from 'preact';
import { useContext, useEffect, useReducer, useRef, useState } from 'preact/hooks';
import { onUpdate } from '../api/live.ts';
import { CommunityContext } from '../community/context.ts';
import { sentence } from '../lib/errors.ts';
import { identity } from '../session/identity.ts';
import { connect } from './node.ts';
import { type MakeCall, describeCost } from './quote.ts';

/** The pause in typing after which the cost is asked again. */
const PAUSE_MS = 250;

/** What a call would cost the user, and who would pay. It follows the call as that changes. */
export function Cost({ call }: { call: MakeCall | null }): VNode {
  const address = identity.value?.address;
  const community = useContext(CommunityContext)?.id;
  const [text, setText] = useState('Working out the cost…');
  const quoted = useRef('');
  // The pot may have been filled, or an allowance used, while the form is open.
  const [updates, noteUpdate] = useReducer((seen: number) => seen + 1, 0);
  useEffect(
    () =>
      onUpdate(({ topic }) => {
        if (topic === 'everything' || topic === 'governance') noteUpdate(undefined);
      }),
    [],
  );
  useEffect(() => {
    if (!call || !address) return undefined;
    const update = async (): Promise<void> => {
      const api = await connect();
      const made = await call(api);
      const subject = `${address} ${made.method.toHex()} ${updates}`;
      if (quoted.current === subject) return;
      quoted.current = subject;
      const cost = await describeCost(api, { address, community }, made).catch(sentence);
      if (quoted.current === subject) setText(cost);
    };
    const fail = (error: unknown): void => {
      quoted.current = '';
      setText(sentence(error));
    };
    const timer = setTimeout(() => void update().catch(fail), quoted.current ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
    };
  }, [call, address, community, updates]);
  return <p class="cost muted small">{call && address && text}</p>;
}
