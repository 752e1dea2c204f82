// Reading from and sending to whichever host will serve.

import { scheduleAudit } from '../verify/schedule.ts';
import { Fault, NoHost, Refusal } from './faults.ts';
import { request } from './http.ts';
import { type Host, describe, leave, nextHost } from './pool.ts';

/**
 * The answer to a route, such as `/api/v1/communities`, from the first host that is up.
 * It is checked afterwards, and taken down if it is false.
 */
export async function read(route: string): Promise<unknown> {
  for (;;) {
    const host = await nextHost();
    try {
      const [answer] = await Promise.all([request(host.url, route), describe(host)]);
      scheduleAudit(host, route, answer);
      return answer.body;
    } catch (error) {
      if (error instanceof Refusal) scheduleAudit(host, route, error);
      if (!(error instanceof Fault)) throw error;
      leave(host, error);
    }
  }
}

/** Sends a message, and returns once a host has acknowledged it. */
export async function deliver(community: number, message: string): Promise<void> {
  const refusers = new Map<Host, Refusal>();
  for (;;) {
    const host = await nextHost([...refusers.keys()].map(({ url }) => url)).catch(() => {
      throw [...refusers.values()].at(0) ?? new NoHost();
    });
    try {
      await request(host.url, `/api/v1/communities/${community}/messages`, message);
      // A refusal counts against a host only once another has done what it would not.
      for (const [refuser, refusal] of refusers) leave(refuser, refusal.asFault());
      return;
    } catch (error) {
      if (error instanceof Refusal) refusers.set(host, error);
      else if (error instanceof Fault) leave(host, error);
      else throw error;
    }
  }
}
