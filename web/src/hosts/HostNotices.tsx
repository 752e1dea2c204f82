import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { paths } from '../app/paths.ts';
import { CommunityContext } from '../community/context.ts';
import { lazy } from '../lib/lazy.tsx';
import { obstacle } from '../verify/schedule.ts';
import { type Departure, departures, described, hostInUse } from './pool.ts';

const ReportHost = lazy(async () => (await import('./ReportHost.tsx')).ReportHost);

const dismissed = signal<Departure>();

function Left({ departure }: { departure: Departure }): VNode {
  const { url, fault } = departure;
  const now = hostInUse.value;
  return (
    <div class="notice warning stack tight" role="alert">
      <p>
        Left the host {url} because {fault.message}.{' '}
        {now ? `Now reading from ${now}.` : 'No other host is left.'}
      </p>
      <div class="row">
        {fault.offence && <ReportHost offence={fault.offence} />}
        <a class="button small" href={paths.connection}>
          Choose hosts
        </a>
        <button class="button quiet small" onClick={() => (dismissed.value = departure)}>
          Dismiss
        </button>
      </div>
    </div>
  );
}

/** What the reader should know of the host: why the last was left, and what this one leaves out. */
export function HostNotices(): VNode {
  const community = useContext(CommunityContext);
  const last = departures.value.at(0);
  const overlays = described.value[hostInUse.value ?? '']?.overlays;
  const overlay = overlays?.find((it) => it.community === community?.id);
  const isNews = last && last !== dismissed.value && last.url !== hostInUse.value;
  return (
    <>
      {isNews && <Left departure={last} />}
      {overlay && (
        <p class="notice small">
          This host says that it leaves out what{' '}
          <a href={paths.group(overlay.community, overlay.group)}>a moderation group</a> rejects.{' '}
          <a href={paths.connection}>Another host</a> may show more.
        </p>
      )}
      {obstacle.value && (
        <p class="notice small">
          What you read is <a href={paths.connection}>not being checked</a> against the chain.{' '}
          {obstacle.value}
        </p>
      )}
    </>
  );
}
