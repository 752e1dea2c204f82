import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Category, Thread } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { NotFound } from '../../app/NotFound.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { Await, PagedList } from '../../ui/states.tsx';
import { NewThreadLink } from '../threads/NewThreadLink.tsx';
import { ThreadRow, ThreadRowById } from '../threads/ThreadRow.tsx';
import { CategoryList } from './CategoryList.tsx';
import { CategoryMenu } from './CategoryMenu.tsx';
import { CategoryBadges } from './labels.tsx';
import { crumbsTo, moderates, useCategories } from './tree.ts';

function About({ category }: { category: Category }): VNode {
  return (
    <div class="stack tight">
      <p>
        {category.description} <CategoryBadges category={category} />
      </p>
      {category.moderators.length > 0 && (
        <p class="row small">
          Moderated by
          {category.moderators.map((member) => (
            <MemberLink key={member.account} member={member} avatar />
          ))}
        </p>
      )}
    </div>
  );
}

function Shown({ category, all }: { category: Category; all: Category[] }): VNode {
  const { id, stickies } = category;
  const threads = useList<Thread>('threads', { category: id });
  const others = threads.data?.filter((thread) => !stickies.includes(thread.id));
  const actions = (
    <>
      {!category.archived && <NewThreadLink category={id} />}
      {moderates(useViewer(), all, id) && <CategoryMenu category={category} all={all} />}
    </>
  );
  return (
    <Page
      title={category.title}
      crumbs={crumbsTo(useCommunity().id, all, category.parent)}
      lead={<About category={category} />}
      actions={actions}
    >
      <CategoryList all={all} parent={id} />
      {stickies.length > 0 && (
        <ul class="rows" aria-label="Pinned threads">
          {stickies.map((thread) => (
            <ThreadRowById key={thread} id={thread} pinned />
          ))}
        </ul>
      )}
      <PagedList list={{ ...threads, data: others }} empty={!stickies.length && 'No threads yet.'}>
        {(thread) => <ThreadRow key={thread.id} thread={thread} />}
      </PagedList>
    </Page>
  );
}

export default function CategoryPage({ params }: PageProps): VNode {
  return (
    <Await value={useCategories()}>
      {(all) => {
        const category = all.find(({ id }) => String(id) === params.category);
        return category ? <Shown category={category} all={all} /> : <NotFound what="category" />;
      }}
    </Await>
  );
}
