import { Heart } from 'lucide-preact';
import type { VNode } from 'preact';
import { getList } from '../api/client.ts';
import type { Note, Signed } from '../api/types/index.ts';
import { useCommunity, useSpeaker } from '../community/context.ts';
import { type Task, useAsync } from '../lib/hooks.ts';
import { speak } from '../messages/speak.ts';

export function LikeButton({ note, task }: { note: Note; task: Task }): VNode {
  const { id } = useCommunity();
  const account = useSpeaker()?.account;
  const { urn } = note.create;
  const ownLikes = async (): Promise<Signed[]> => {
    const { items } = await getList<Signed>(id, 'messages', { type: 'Like', target: urn });
    // With an audience, it is a vote in a group.
    return items.filter(({ author, message }) => author.account === account && !message.audience);
  };
  const own = useAsync(
    account && note.likes > 0 ? ownLikes : null,
    `${urn} ${String(account)}`,
    note.likes,
  ).data;
  const toggle = async (): Promise<void> => {
    const likes = await ownLikes();
    if (likes.length === 0) await speak(id, { type: 'Like', object: urn });
    for (const like of likes) await speak(id, { type: 'Undo', object: like.urn });
  };
  return (
    <button
      class="button quiet small"
      aria-label={`Like: ${note.likes}`}
      aria-pressed={Boolean(own?.length)}
      disabled={!account}
      onClick={() => {
        if (!task.busy) task.run(toggle);
      }}
    >
      <Heart /> {note.likes > 0 && note.likes}
    </button>
  );
}
