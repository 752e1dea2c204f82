import { useContext, useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { CommunityContext } from '../community/context.ts';
import { NoHost } from '../hosts/faults.ts';
import { takedowns } from '../hosts/pool.ts';
import { type Loaded, useAsync } from '../lib/hooks.ts';
import { type Query, get, getList, routeOf } from './client.ts';
import { concerns, onUpdate } from './live.ts';

/** The time for which updates are gathered into one read. */
const GATHER_MS = 100;

/** What has been read stays readable while no host can be reached. */
const isOutage = (error: Error): boolean => error instanceof NoHost;

/**
 * The result of `load`, which runs again after each update that concerns `route`.
 * It is dropped at once when a host is caught out.
 */
export function useLive<T>(route: string, load: (() => Promise<T>) | null, version = 0): Loaded<T> {
  const [updates, noteUpdate] = useReducer((seen: number) => seen + 1, 0);
  // A read is never overtaken by the next, or a busy community would show nothing on a slow line.
  const [reading] = useState({ done: Promise.resolve<unknown>(undefined) });
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const readAgain = (): void => {
      timer = undefined;
      noteUpdate(undefined);
    };
    const stop = onUpdate((update) => {
      if (!concerns(update, route)) return;
      timer ??= setTimeout(() => void reading.done.then(readAgain, readAgain), GATHER_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [route]);
  const tracked = load && ((): Promise<T> => (reading.done = load()));
  return useAsync(tracked, `${takedowns.value} ${route}`, `${updates} ${version}`, isOutage);
}

/** The live answer to a path, as `routeOf` takes it. A null path asks nothing. */
export function useApi<T>(path: string | null, query?: Query): Loaded<T> {
  const community = useContext(CommunityContext)?.id;
  const load = path === null ? null : (): Promise<T> => get(community, path, query);
  return useLive(routeOf(community, path ?? '', query), load);
}

/** As much of a list as the user has asked for. */
export interface List<Item> extends Loaded<Item[]> {
  /** Loads more of it, unless it has ended. */
  more?: () => void;
}

/** A live list that grows by `step` items at a time. With `Infinity`, it is whole. */
export function useList<Item>(path: string | null, query?: Query, step = 30): List<Item> {
  const community = useContext(CommunityContext)?.id;
  const route = routeOf(community, path ?? '', query);
  const [grown, setGrown] = useState({ route, size: step });
  const size = grown.route === route ? grown.size : step;
  const { data, error } = useLive(
    route,
    path === null ? null : () => getList<Item>(community, path, query, size),
    size,
  );
  const more = (): void => {
    setGrown({ route, size: Math.max(size, data?.items.length ?? 0) + step });
  };
  return { data: data?.items, error, more: data?.next ? more : undefined };
}
