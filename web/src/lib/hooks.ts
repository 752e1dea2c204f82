import { useLayoutEffect, useState } from 'preact/hooks';
import { Cancelled, asError } from './errors.ts';

/** Something that is being loaded. It has neither field until the first attempt ends. */
export interface Loaded<T> {
  data?: T;
  error?: Error;
}

/**
 * The result of `load`, or nothing while that is null.
 *
 * A new `key` names another thing, so the old result goes at once. A new `version` names a newer
 * state of the same thing, so the old result stays until that has come. It also outlasts an
 * error that `isPassing`.
 */
export function useAsync<T>(
  load: (() => Promise<T>) | null,
  key: string,
  version: unknown = 0,
  isPassing: (error: Error) => boolean = () => false,
): Loaded<T> {
  const [state, setState] = useState<Loaded<T> & { key?: string }>({});
  // A plain effect would put each read off until after the next frame.
  useLayoutEffect(() => {
    let isWanted = true;
    const settle = (result: Loaded<T>): void => {
      const stays = (old: typeof state): boolean =>
        old.key === key && old.data !== undefined && !!result.error && isPassing(result.error);
      if (isWanted) setState((old) => (stays(old) ? old : { ...result, key }));
    };
    load?.().then(
      (data) => {
        settle({ data });
      },
      (error: unknown) => {
        settle({ error: asError(error) });
      },
    );
    return () => {
      isWanted = false;
    };
  }, [key, version, load === null]);
  return load && state.key === key ? state : {};
}

/** Work that the user starts. */
export interface Task {
  busy: boolean;
  error?: Error;
  /** Does `job`, and keeps its failure in `error`. */
  run: (job: () => Promise<unknown>) => void;
}

export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run'>>({ busy: false });
  const run: Task['run'] = (job) => {
    setState({ busy: true });
    job().then(
      () => {
        setState({ busy: false });
      },
      (error: unknown) => {
        setState({ busy: false, error: error instanceof Cancelled ? undefined : asError(error) });
      },
    );
  };
  return { ...state, run };
}
