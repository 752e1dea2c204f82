/** A route of the API, in its parts. */
export interface Route {
  whole: string;
  community?: number;
  /** Within the community, such as `threads/3/posts`. */
  path: string;
  query: URLSearchParams;
}

export function readRoute(whole: string): Route {
  const [full, search] = whole.split('?');
  const found = /^\/api\/v1\/communities\/(\d+)\/?(.*)$/.exec(full);
  const query = new URLSearchParams(search);
  return found
    ? { whole, community: Number(found[1]), path: found[2], query }
    : { whole, path: '', query };
}
