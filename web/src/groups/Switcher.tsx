import { Glasses } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { currentGroup } from '../api/group.ts';
import { useApi } from '../api/hooks.ts';
import type { Group } from '../api/types/index.ts';
import { useCommunity } from '../community/context.ts';
import { isNotFound } from '../hosts/faults.ts';
import { lazy } from '../lib/lazy.tsx';
import { showDialog } from '../ui/dialogs.tsx';
import './groups.css';
import { groupRoute, nameOf } from './names.ts';

const Choices = lazy(async () => (await import('./ReadThrough.tsx')).ReadThrough);

export function Switcher(): VNode {
  const current = currentGroup(useCommunity().id);
  const key = current.value;
  const { data, error } = useApi<Group>(key === null ? null : groupRoute(key));
  // A closed group goes with its last seat, and nothing can then be read through it.
  useEffect(() => {
    if (isNotFound(error)) current.value = null;
  }, [error]);
  const name = data ? nameOf(data) : 'a group';
  return (
    <button
      class={`button quiet switcher ${key === null ? '' : 'active'}`}
      aria-label={key === null ? 'Read through: no group' : `Read through: ${name}`}
      aria-haspopup="dialog"
      onClick={() => void showDialog('Read through a group', (close) => <Choices close={close} />)}
    >
      <Glasses /> <span class="wide-only">{key === null ? 'No group' : name}</span>
    </button>
  );
}
