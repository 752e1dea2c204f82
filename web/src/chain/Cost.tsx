import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { sentence } from '../lib/errors.ts';
import { identity } from '../session/identity.ts';
import { connect } from './node.ts';
import { type MakeCall, describeCost } from './quote.ts';

/** The pause in typing after which the cost is asked again. */
const PAUSE_MS = 250;

/** What a call would cost the user, and who would pay. It follows the call as that changes. */
export function Cost({ call }: { call: MakeCall | null }): VNode {
  const address = identity.value?.address;
  const [text, setText] = useState('Working out the cost…');
  const quoted = useRef('');
  useEffect(() => {
    if (!call || !address) return undefined;
    const update = async (): Promise<void> => {
      const api = await connect();
      const made = await call(api);
      const subject = address + made.method.toHex();
      if (quoted.current === subject) return;
      quoted.current = subject;
      const cost = await describeCost(api, address, made);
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
  }, [call, address]);
  return <p class="cost muted small">{call && address && text}</p>;
}
