import type { VNode } from 'preact';
import type { Post } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity, useViewer } from '../../community/context.ts';
import { OfficerActions } from '../../govern/index.tsx';
import { ReportButton } from '../../stream/ReportButton.tsx';
import { CopyLink } from '../../ui/CopyButton.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Delete, Moderate } from '../removal.tsx';
import type { Setting } from '../threads/context.ts';

interface Props {
  post: Post;
  setting: Setting;
  onEdit: () => void;
}

/** The content of a post's menu. An opening post is removed with its thread, in that menu. */
export function PostActions({ post, setting, onEdit }: Props): VNode {
  const { thread, position, author, urn, editable } = post;
  const viewer = useViewer();
  const isOwn = viewer?.account === author.account;
  const mayWrite = isOwn && setting.isOpen && !viewer.ban;
  return (
    <>
      <CopyLink path={paths.thread(useCommunity().id, thread, position)} />
      {mayWrite && editable && <button onClick={onEdit}>Edit</button>}
      {!isOwn && <ReportButton urn={urn} />}
      <OfficerActions urn={urn} author={author} />
      {setting.moderates && position > 0 && (
        <DialogButton class="danger" title="Remove the post">
          {(close) => (
            <Moderate
              category={setting.thread.category}
              thread={thread}
              position={position}
              close={close}
            />
          )}
        </DialogButton>
      )}
      {isOwn && editable && position > 0 && setting.category?.custody === 'Light' && (
        <DialogButton class="danger" title="Delete the post">
          {(close) => (
            <Delete
              what="post"
              call={(api, hidden) => api.tx.forum.deletePosts([[thread, position]], hidden)}
              mayHide={(setting.isOpen || setting.thread.closed) && !viewer.ban}
              close={close}
            />
          )}
        </DialogButton>
      )}
    </>
  );
}
