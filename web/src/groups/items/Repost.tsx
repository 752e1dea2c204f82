import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useSpeaker } from '../../community/context.ts';
import { Form } from '../../ui/Form.tsx';
import { audienceOf } from '../names.ts';
import { useSpeakIn } from '../seats.ts';

/** A button that reposts an item to a group. */
export function Repost({ urn, group }: { urn: string; group: string }): VNode | null {
  const speakIn = useSpeakIn();
  const isDone = useSignal(false);
  const repost = async (): Promise<void> => {
    await speakIn(group, { type: 'Announce', object: urn, audience: audienceOf(group) });
    isDone.value = true;
  };
  if (!useSpeaker()) return null;
  return (
    <Form
      submit="Repost to this group"
      action={isDone.value ? null : repost}
      note={<span role="status">{isDone.value && 'Reposted.'}</span>}
    />
  );
}
