import type { ComponentChildren, VNode } from 'preact';
import { LocationProvider, useLocation } from 'preact-iso/router';
import { useEffect } from 'preact/hooks';
import { useApi } from '../api/hooks.ts';
import { follow } from '../api/live.ts';
import type { Community, Member } from '../api/types/index.ts';
import { ActivityTray } from '../chain/ActivityTray.tsx';
import { CommunityContext, ViewerContext } from '../community/context.ts';
import { identity } from '../session/identity.ts';
import { Dialogs } from '../ui/dialogs.tsx';
import { Layout } from './Layout.tsx';
import { Found } from './NotFound.tsx';
import { useRoutedPage } from './router.tsx';

/** The links that the router follows: not the host's own paths, nor one that reads as another site. */
const PAGES = /^(?!(https?:\/\/[^/]+)?\/(\/|api|activitypub|assets|licenses\.md))/;

function Viewer({ id, children }: { id?: string; children: ComponentChildren }): VNode {
  const address = identity.value?.address;
  const { data } = useApi<Member>(id && address ? `/communities/${id}/members/${address}` : null);
  return <ViewerContext value={data?.departed ? undefined : data}>{children}</ViewerContext>;
}

function Shell(): VNode {
  const id = /^\/c\/(\d+)(\/|$)/.exec(useLocation().path)?.[1];
  const community = useApi<Community>(id ? `/communities/${id}` : null);
  const page = useRoutedPage(id !== undefined);
  useEffect(() => (id ? follow(Number(id)) : undefined), [id]);
  return (
    <CommunityContext value={community.data}>
      <Viewer id={id}>
        <Layout>
          {id ? (
            <Found what="community" value={community}>
              {() => page}
            </Found>
          ) : (
            page
          )}
        </Layout>
        <Dialogs />
        <ActivityTray />
      </Viewer>
    </CommunityContext>
  );
}

export function App(): VNode {
  return (
    <LocationProvider scope={PAGES}>
      <Shell />
    </LocationProvider>
  );
}
