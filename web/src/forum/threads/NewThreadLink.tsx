import { Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';

export function NewThreadLink({ category }: { category?: number }): VNode {
  return (
    <a class="button primary" href={paths.newThread(useCommunity().id, category)}>
      <Plus /> New thread
    </a>
  );
}
