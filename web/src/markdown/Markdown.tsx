// People's text becomes elements from a fixed list, and never passes through HTML.

import type { Token } from 'markdown-it';
import { type ComponentChild, type VNode, h } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { paths } from '../app/paths.ts';
import { CommunityContext } from '../community/context.ts';
import { safeUrl } from './links.ts';
import { parse } from './parse.ts';
import { RemoteImage } from './RemoteImage.tsx';

const PLAIN = new Set('blockquote em li p s strong tbody thead tr ul'.split(' '));

const attribute = (token: Token, name: string): string => String(token.attrGet(name) ?? '');

function link(href: string, children: ComponentChild): ComponentChild {
  const url = safeUrl(href);
  if (!url) return children;
  return (
    <a href={url.href} rel="nofollow noopener noreferrer ugc">
      {children}
    </a>
  );
}

function container(token: Token, children: ComponentChild[]): ComponentChild {
  const { tag } = token;
  if (token.hidden) return children;
  if (PLAIN.has(tag)) return h(tag, { dir: tag === 'p' ? 'auto' : undefined }, children);
  // The page's own headings rank above any in a text.
  if (/^h\d$/.test(tag)) return h(`h${Math.min(Number(tag[1]) + 1, 6)}`, null, children);
  switch (tag) {
    case 'a':
      return link(attribute(token, 'href'), children);
    case 'ol':
      return <ol start={Number(attribute(token, 'start') || 1)}>{children}</ol>;
    case 'td':
    case 'th':
      return h(tag, { class: /right|center/.exec(attribute(token, 'style'))?.[0] }, children);
    case 'table':
      return (
        <div class="scroll" tabIndex={0}>
          <table>{children}</table>
        </div>
      );
    default:
      return children;
  }
}

function leaf(token: Token, community: number | undefined): ComponentChild {
  const { content } = token;
  switch (token.type) {
    case 'inline':
      return build(token.children ?? [], community);
    case 'softbreak':
    case 'hardbreak':
      return <br />;
    case 'hr':
      return <hr />;
    case 'code_inline':
      return <code>{content}</code>;
    case 'code_block':
    case 'fence':
      return (
        <pre tabIndex={0}>
          <code>{content}</code>
        </pre>
      );
    case 'image': {
      const source = attribute(token, 'src');
      const url = safeUrl(source);
      if (url?.protocol === 'https:') return <RemoteImage url={url} alt={content} />;
      return link(source, content || 'Image');
    }
    case 'mention':
      if (community === undefined) return token.markup;
      return (
        <a class="mention" href={paths.member(community, content)}>
          {token.markup}
        </a>
      );
    case 'subject':
      if (community === undefined) return token.markup;
      return <a href={paths.subject(community, content.trim())}>{content}</a>;
    default:
      return content;
  }
}

function build(tokens: Token[], community: number | undefined): ComponentChild[] {
  const open: { token: Token; siblings: ComponentChild[] }[] = [];
  let children: ComponentChild[] = [];
  for (const token of tokens) {
    const closed = token.nesting < 0 ? open.pop() : undefined;
    if (closed) {
      closed.siblings.push(container(closed.token, children));
      children = closed.siblings;
    } else if (token.nesting > 0) {
      open.push({ token, siblings: children });
      children = [];
    } else {
      // Links do not nest.
      children.push(leaf(token, open.some((it) => it.token.tag === 'a') ? undefined : community));
    }
  }
  return children;
}

/** Someone's Markdown. In a community, `@handle` and `[[Subject]]` are links. */
export function Markdown({ text }: { text: string }): VNode {
  const community = useContext(CommunityContext)?.id;
  return useMemo(() => <div class="prose">{build(parse(text), community)}</div>, [text, community]);
}
