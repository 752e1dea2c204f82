import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Article } from '../../api/types/index.ts';
import { useCommunity, useViewer } from '../../community/context.ts';
import { MembersOnly } from '../../community/MembersOnly.tsx';
import { GroupLink } from '../../groups/GroupLink.tsx';
import { keyOf } from '../../groups/names.ts';
import { useSeat } from '../../groups/seats.ts';
import { Await } from '../../ui/states.tsx';
import { articlePath } from '../paths.ts';
import { useParagraphs, useVerdict, useView } from '../view.ts';
import { Editor, useUnsaved } from '../writing/Editor.tsx';

function SeatNotice({ group }: { group: string }): VNode | null {
  if (useSeat(group).data !== null) return null;
  return (
    <p class="notice warning">
      You are not in <GroupLink group={group} />. Join it to save an edit there, or repost the
      article to a group of your own.
    </p>
  );
}

interface Props {
  article: Article;
  group: string | null;
}

function Editing({ article, group }: Props): VNode {
  return (
    <Await value={useParagraphs(article.signed.id, group)}>
      {(paragraphs) => <Editor article={article} paragraphs={paragraphs} />}
    </Await>
  );
}

/** Where the article does not appear, an edit can go on but not begin. */
function InView({ article, group }: Props): VNode | null {
  const verdict = useVerdict(article, group);
  const unsaved = useUnsaved(article);
  const hasBegun = useRef(false);
  hasBegun.current ||= unsaved.peek() !== '' || verdict === null || verdict?.shows === true;
  if (!hasBegun.current) return null;
  return (
    <>
      <SeatNotice group={group ?? keyOf(article.audience)} />
      <Editing article={article} group={group} />
    </>
  );
}

export function Edit({ article }: { article: Article }): VNode {
  const { id } = useCommunity();
  const { group } = useView();
  const { signed, audience } = article;
  const isAuthor = useViewer()?.account === signed.author.account;
  return (
    <MembersOnly to="edit an article">
      {group !== null || isAuthor ? (
        <InView key={group} article={article} group={group} />
      ) : (
        <div class="notice row spread">
          <span>Only its author can change their own view. Others edit it in a group.</span>
          <a
            class="button primary"
            href={articlePath(id, signed.id, { group: keyOf(audience) }, 'edit')}
          >
            Edit in its group
          </a>
        </div>
      )}
    </MembersOnly>
  );
}
