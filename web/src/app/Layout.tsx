import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { CommunityContext } from '../community/context.ts';
import { Banner } from '../govern/index.tsx';
import { HostNotices } from '../hosts/HostNotices.tsx';
import { closeDialogs } from '../ui/dialogs.tsx';
import { Header } from './Header.tsx';
import { useScrollMemory } from './scroll.ts';
import { Sidebar } from './Sidebar.tsx';

export function Layout({ children }: { children: ComponentChildren }): VNode {
  const { path } = useLocation();
  const community = useContext(CommunityContext);
  const isMenuOpen = useSignal(false);
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);
  useScrollMemory(path);

  // A new page starts with the focus in it, and nothing open.
  useLayoutEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    isMenuOpen.value = false;
    closeDialogs();
    main.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <>
      <a class="skip button primary" href="#main">
        Skip to the content
      </a>
      <Header isMenuOpen={isMenuOpen} />
      <div class={`frame ${isMenuOpen.value ? 'menu-open' : ''}`}>
        <Sidebar onChoice={() => (isMenuOpen.value = false)} />
        <main id="main" class="stack" ref={main} tabIndex={-1}>
          <HostNotices />
          {community && <Banner />}
          {children}
        </main>
      </div>
    </>
  );
}
