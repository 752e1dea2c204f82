import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { Category } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { AddModerator, EditCategory, NewCategory } from './forms.tsx';
import { childrenOf, isLead } from './tree.ts';

/** What a category's moderators and the lead can do with it. */
export function CategoryMenu({ category, all }: { category: Category; all: Category[] }): VNode {
  const { id, archived, parent, moderators } = category;
  const { route } = useLocation();
  const community = useCommunity().id;
  const leads = isLead(useViewer());
  const mayDelete = leads || parent !== null;
  const isEmpty = category.threads === 0 && childrenOf(all, id).length === 0;
  const leave = (): void => {
    route(paths.categories(community));
  };
  return (
    <Menu label="Manage the category">
      <DialogButton title="Edit the category">
        {(close) => <EditCategory category={category} close={close} />}
      </DialogButton>
      {leads && (
        <>
          <DialogButton title="New subcategory">
            {(close) => <NewCategory parent={id} close={close} />}
          </DialogButton>
          <DialogButton title="Add a moderator">
            {(close) => <AddModerator category={category} close={close} />}
          </DialogButton>
          {moderators.map(({ account, handle }) => (
            <TxButton
              key={account}
              title={`Dismiss ${handle} as moderator`}
              submit="Dismiss"
              call={(api) => api.tx.forum.setModerator(id, account, false)}
            />
          ))}
        </>
      )}
      <TxButton
        title={archived ? 'Reopen the category' : 'Archive the category'}
        explanation="An archived category can be read, and members write nothing in it or below it."
        call={(api) => api.tx.forum.updateCategory(id, !archived, null)}
      />
      {mayDelete && (
        <TxButton
          class="danger"
          danger
          title="Delete the category"
          explanation="Readers will see nothing of it or below it. It can be restored from the list of categories."
          call={(api) => api.tx.forum.updateCategory(id, null, true)}
          onDone={leave}
        />
      )}
      {mayDelete && isEmpty && (
        <TxButton
          class="danger"
          danger
          title="Remove it for good"
          explanation="Its deposit goes back to whoever paid it."
          call={(api) => api.tx.forum.removeCategory(id)}
          onDone={leave}
        />
      )}
    </Menu>
  );
}
