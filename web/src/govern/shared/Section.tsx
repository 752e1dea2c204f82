import type { ComponentChildren, VNode } from 'preact';

interface Props {
  title: string;
  /** What stands beside the title. */
  actions?: ComponentChildren;
  /** Whether it has no card of its own, as around a list. */
  plain?: boolean;
  children: ComponentChildren;
}

export function Section({ title, actions, plain, children }: Props): VNode {
  return (
    <section class={plain ? 'stack tight' : 'card stack'} aria-label={title}>
      <div class="row spread">
        <h2>{title}</h2>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
