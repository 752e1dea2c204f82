/** Resolves after a pause. */
export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

const queues = new Map<string, Promise<unknown>>();

/** Runs the jobs of one name one after another, across tabs where the browser has locks. */
export async function inTurn<T>(name: string, job: () => Promise<T>): Promise<T> {
  if (isSecureContext) return navigator.locks.request(`moot/${name}`, job);
  const result = (queues.get(name) ?? Promise.resolve()).then(job, job);
  queues.set(name, result);
  return result;
}

/** What `map` has for `key`, made on first use. A failure is forgotten. */
export function cached<Key, T>(
  map: Map<Key, Promise<T>>,
  key: Key,
  make: () => Promise<T>,
): Promise<T> {
  let found = map.get(key);
  if (!found) {
    found = make();
    map.set(key, found);
    found.catch(() => map.delete(key));
  }
  return found;
}
