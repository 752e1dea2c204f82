import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useEffect, useRef } from 'preact/hooks';
import { useList } from '../api/hooks.ts';
import type { Hit } from '../api/types/index.ts';
import type { PageProps } from '../app/feature.ts';
import { paths } from '../app/paths.ts';
import { Page } from '../ui/Page.tsx';
import { useCommunity } from './context.ts';
import { HitList } from './HitList.tsx';

export default function SearchPage({ query }: PageProps): VNode {
  const { id } = useCommunity();
  const { route } = useLocation();
  const words = query.q?.trim() ?? '';
  const typed = useSignal(words);
  const input = useRef<HTMLInputElement>(null);
  const hits = useList<Hit>(words ? 'search' : null, { q: words });
  useEffect(() => {
    typed.value = words;
    if (!words) input.current?.focus();
  }, [words]);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    route(paths.search(id, typed.value.trim()));
  };
  return (
    <Page title="Search" lead="Finds what has every word. Put a phrase in double quotes.">
      <form class="row nowrap" role="search" onSubmit={onSubmit}>
        <input
          ref={input}
          class="grow"
          type="search"
          aria-label="Words"
          value={typed.value}
          onInput={({ currentTarget }) => (typed.value = currentTarget.value)}
        />
        <button class="button primary">Search</button>
      </form>
      {words && <HitList list={hits} words={words} empty="Nothing has all of those words." />}
    </Page>
  );
}
