import type { Signal } from '@preact/signals';
import { LogOut, Menu as Bars, Search, Settings, SunMoon, User } from 'lucide-preact';
import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { CommunityContext, useViewer } from '../community/context.ts';
import { Switcher } from '../groups/index.tsx';
import { type Identity, identity } from '../session/identity.ts';
import { SignInButton } from '../session/SignInButton.tsx';
import { Avatar } from '../ui/Avatar.tsx';
import { Menu } from '../ui/Menu.tsx';
import { paths } from './paths.ts';
import { toggleTheme } from './theme.ts';

function AccountMenu({ who }: { who: Identity }): VNode {
  const community = useContext(CommunityContext);
  const viewer = useViewer();
  const name = viewer?.handle ?? who.name;
  const face = (
    <>
      <Avatar account={who.address} name={name} />
      <span class="wide-only">{name}</span>
    </>
  );
  return (
    <Menu label={`Signed in as ${name}`} face={face}>
      {community && (
        <a href={viewer ? paths.member(community.id, viewer.handle) : paths.join(community.id)}>
          <User /> {viewer ? 'Your page' : 'Join this community'}
        </a>
      )}
      <a href={paths.account}>
        <Settings /> Your account
      </a>
      <button onClick={() => (identity.value = null)}>
        <LogOut /> Sign out
      </button>
    </Menu>
  );
}

export function Header({ isMenuOpen }: { isMenuOpen: Signal<boolean> }): VNode {
  const community = useContext(CommunityContext);
  return (
    <header class="top">
      <div class="top-inner">
        <button
          class="button quiet icon narrow-only"
          aria-label="Navigation"
          aria-expanded={isMenuOpen.value}
          onClick={() => (isMenuOpen.value = !isMenuOpen.value)}
        >
          <Bars />
        </button>
        <a class="brand" href={community ? paths.community(community.id) : paths.home}>
          <img src="/icon.svg" alt="" width={28} height={28} />
          <span>{community?.name ?? 'Moot'}</span>
        </a>
        {community && <Switcher />}
        {community && (
          <a class="button quiet icon" aria-label="Search" href={paths.search(community.id)}>
            <Search />
          </a>
        )}
        <button class="button quiet icon" aria-label="Light or dark" onClick={toggleTheme}>
          <SunMoon />
        </button>
        {identity.value ? <AccountMenu who={identity.value} /> : <SignInButton />}
      </div>
    </header>
  );
}
