import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useContext } from 'preact/hooks';
import { CommunityContext, useViewer } from '../community/context.ts';
import { navigation } from './features.ts';
import { paths } from './paths.ts';

const SECTIONS = ['Talk', 'Govern', 'Site'] as const;

export function Sidebar({ onChoice }: { onChoice: () => void }): VNode {
  const { path } = useLocation();
  const community = useContext(CommunityContext);
  const viewer = useViewer();
  const entries = navigation.flatMap((entry) => {
    if (entry.shows?.(viewer) === false) return [];
    if (entry.section === 'Site') return [{ ...entry, href: entry.path }];
    return community ? [{ ...entry, href: paths.community(community.id) + entry.path }] : [];
  });
  const isBelow = (above?: string): boolean =>
    Boolean(above) && path.replace(/^\/c\/\d+/, '').startsWith(`${String(above)}/`);
  const current = entries
    .filter((it) => path === it.href || isBelow(it.path) || isBelow(it.also))
    .sort((one, other) => other.href.length - one.href.length)
    .at(0);
  return (
    <nav class="sidebar" aria-label="Main">
      {SECTIONS.map((section) => {
        const own = entries.filter((entry) => entry.section === section);
        return (
          own.length > 0 && (
            <ul key={section} aria-label={section}>
              {own.map(({ href, label, icon: Icon, Badge }) => (
                <li key={href}>
                  <a
                    href={href}
                    aria-current={href === current?.href ? 'page' : undefined}
                    onClick={onChoice}
                  >
                    <Icon /> {label} {Badge && <Badge />}
                  </a>
                </li>
              ))}
            </ul>
          )
        );
      })}
    </nav>
  );
}
