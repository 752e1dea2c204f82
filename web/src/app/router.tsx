import type { ComponentChildren, VNode } from 'preact';
import { exec, useLocation } from 'preact-iso/router';
import { useErrorBoundary } from 'preact/hooks';
import { takedowns } from '../hosts/pool.ts';
import { asError } from '../lib/errors.ts';
import { useAsync } from '../lib/hooks.ts';
import { Await, Failure } from '../ui/states.tsx';
import type { Route } from './feature.ts';
import { routes } from './features.ts';
import { NotFound } from './NotFound.tsx';

function match(path: string): { route: Route; params: Record<string, string> } | undefined {
  try {
    for (const route of routes) {
      const found = exec(path, route.path) as { params: Record<string, string> } | undefined;
      if (found) return { route, params: found.params };
    }
  } catch {
    // A path with a stray percent sign names no page.
  }
  return undefined;
}

/** Keeps a page that cannot be drawn, as from a host's malformed answer, from taking the rest. */
function Boundary({ children }: { children: ComponentChildren }): VNode {
  const error: unknown = useErrorBoundary(console.error)[0];
  if (!error) return <>{children}</>;
  return <Failure error={new Error(`This page cannot be shown: ${asError(error).message}`)} />;
}

/** The page for the present address. Its code starts to load at once. */
export function useRoutedPage(hasCommunity: boolean): VNode {
  const { path, query } = useLocation();
  const found = path.startsWith('/c/') && !hasCommunity ? undefined : match(path);
  const code = useAsync(found?.route.load ?? null, found?.route.path ?? '');
  if (!found) return <NotFound what="page" />;
  return (
    <Await value={code}>
      {({ default: Component }) => (
        <Boundary key={`${takedowns.value} ${path}`}>
          <Component params={found.params} query={query} />
        </Boundary>
      )}
    </Await>
  );
}
