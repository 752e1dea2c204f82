import type { VNode } from 'preact';

interface Props {
  label: string;
  tabs: { label: string; href: string; current: boolean }[];
}

/** Links between the views of one page. */
export function Tabs({ label, tabs }: Props): VNode {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(({ label, href, current }) => (
        <a key={href} href={href} aria-current={current ? 'page' : undefined}>
          {label}
        </a>
      ))}
    </nav>
  );
}
