/** The fields that make a message what it is, as `docs/messages.md` has them. */
export interface Activity {
  type: string;
  object: unknown;
  audience?: string;
  context?: string;
  content?: string;
  target?: string;
}

export interface Sent {
  id: string;
  urn: string;
}

/** Signs messages in a row, each of which may name those before it, and returns the last. */
export type Compose = (sign: (activity: Activity) => Sent) => Sent;

/**
 * Signs one message or several as the user, and returns once hosts have acknowledged them.
 * It sets up the member's message key where that is needed.
 */
export async function speak(community: number, what: Activity | Compose): Promise<Sent> {
  const { signAndDeliver } = await import('./speaker.ts');
  return signAndDeliver(community, typeof what === 'function' ? what : (sign) => sign(what));
}
