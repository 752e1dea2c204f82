import type { VNode } from 'preact';
import { useViewer } from '../../community/context.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Page } from '../../ui/Page.tsx';
import { Await, Empty } from '../../ui/states.tsx';
import { CategoryList } from './CategoryList.tsx';
import { DeletedCategories } from './DeletedCategories.tsx';
import { NewCategory } from './forms.tsx';
import { isLead, useCategories } from './tree.ts';

export default function CategoriesPage(): VNode {
  const actions = isLead(useViewer()) && (
    <DialogButton class="button primary" title="New category">
      {(close) => <NewCategory parent={null} close={close} />}
    </DialogButton>
  );
  return (
    <Page title="Categories" actions={actions}>
      <Await value={useCategories()}>
        {(all) => (
          <>
            {all.length === 0 && <Empty>The forum lead has not made a category yet.</Empty>}
            <CategoryList all={all} parent={null} />
            <DeletedCategories all={all} />
          </>
        )}
      </Await>
    </Page>
  );
}
