import type { ComponentChildren, VNode } from 'preact';
import { useContext, useEffect } from 'preact/hooks';
import { CommunityContext } from '../community/context.ts';

export interface Crumb {
  label: string;
  href: string;
}

interface Props {
  title: string;
  /** The pages above this one. */
  crumbs?: Crumb[];
  /** What stands under the title. */
  lead?: ComponentChildren;
  /** What stands beside it. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** A page's heading and content. It also names the browser's tab. */
export function Page({ title, crumbs = [], lead, actions, children }: Props): VNode {
  const site = useContext(CommunityContext)?.name ?? 'Moot';
  useEffect(() => {
    document.title = title === site ? title : `${title} · ${site}`;
  }, [title, site]);
  return (
    <div class="page stack">
      <header class="page-head">
        {crumbs.length > 0 && (
          <nav class="crumbs" aria-label="Breadcrumbs">
            {crumbs.map(({ label, href }) => (
              <a key={href} href={href}>
                {label}
              </a>
            ))}
          </nav>
        )}
        <div class="row spread">
          <h1 dir="auto">{title}</h1>
          {actions && <div class="row push">{actions}</div>}
        </div>
        {lead && <div class="muted">{lead}</div>}
      </header>
      {children}
    </div>
  );
}
