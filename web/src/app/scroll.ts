// A page's content comes after its address, too late for the browser to restore its place in it.

import { useLayoutEffect } from 'preact/hooks';

/** How long a page gets to grow to its former height. */
const PATIENCE_MS = 3_000;

const places = new Map<string, number>();
let isReturning = false;

history.scrollRestoration = 'manual';
addEventListener('popstate', () => (isReturning = true), { capture: true });
addEventListener('click', () => (isReturning = false), { capture: true });

/** Starts each page at the top, or where it was left if the user has gone back or forward to it. */
export function useScrollMemory(path: string): void {
  useLayoutEffect(() => {
    const place = (isReturning && places.get(path)) || 0;
    const growth = new ResizeObserver(() => {
      if (document.documentElement.scrollHeight - innerHeight < place) return;
      growth.disconnect();
      scrollTo(0, place);
    });
    const remember = (): void => void places.set(path, scrollY);
    const timer = setTimeout(() => {
      growth.disconnect();
    }, PATIENCE_MS);
    scrollTo(0, 0);
    if (place > 0) growth.observe(document.body);
    addEventListener('scroll', remember, { passive: true });
    return () => {
      clearTimeout(timer);
      growth.disconnect();
      removeEventListener('scroll', remember);
    };
  }, [path]);
}
