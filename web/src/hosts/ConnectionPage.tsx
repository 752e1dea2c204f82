import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useApi } from '../api/hooks.ts';
import { paths } from '../app/paths.ts';
import { TextArea, TextField } from '../ui/fields.tsx';
import { Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { Time } from '../ui/Time.tsx';
import { ChecksBadge } from './ChecksBadge.tsx';
import { candidates, departures, described, hostInUse, learnStaked, readmit } from './pool.ts';
import { ReportHost } from './ReportHost.tsx';
import { hostAddress, nodeUrl, offeredNode, ownHosts, ownNode } from './settings.ts';

function Present(): VNode {
  const subject = described.value[hostInUse.value ?? '']?.subject;
  const next = candidates.value.slice(1).map(({ url }) => url);
  const chooser = ownNode.value ? 'your choice' : 'offered by your host';
  return (
    <dl class="card facts">
      <dt>Host in use</dt>
      <dd>
        {hostInUse.value ?? 'None'}{' '}
        {typeof subject === 'number' && <span class="badge info">Signs receipts</span>}
      </dd>
      <dt>Next in line</dt>
      <dd>{next.join(', ') || 'None'}</dd>
      <dt>Node</dt>
      <dd>{nodeUrl.value ? `${nodeUrl.value}, ${chooser}` : 'None'}</dd>
      <dt>Answers</dt>
      <dd>
        <ChecksBadge />
      </dd>
    </dl>
  );
}

function Departures(): VNode {
  return (
    <section class="stack tight">
      <div class="row spread">
        <h2>Hosts that were left</h2>
        <button
          class="button small"
          onClick={() => {
            readmit();
          }}
        >
          Try them again
        </button>
      </div>
      <ul class="rows">
        {departures.value.map(({ url, fault, time }) => (
          <li key={url + String(time)} class="row spread">
            <p>
              <strong>{url}</strong>, <Time at={time} />, because {fault.message}.
            </p>
            {fault.offence && <ReportHost offence={fault.offence} />}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Settings(): VNode {
  const hosts = useSignal(ownHosts.value.join('\n'));
  const node = useSignal(ownNode.value ?? '');
  const save = (): void => {
    const addresses = hosts.value
      .split(/\s+/)
      .filter(Boolean)
      .map((written) => {
        const address = hostAddress(written);
        if (!address)
          throw new Error(`A host's address starts with http:// or https://, unlike “${written}”.`);
        return address;
      });
    const chosen = node.value.trim();
    if (chosen && !(/^wss?:\/\//.test(chosen) && URL.canParse(chosen))) {
      throw new Error("A node's address starts with ws:// or wss://.");
    }
    ownHosts.value = addresses.length > 0 ? [...new Set(addresses)] : [location.origin];
    ownNode.value = chosen || null;
    offeredNode.value = null;
    // Nothing that was read from the old hosts, or checked by the old node, is kept.
    location.assign(paths.home);
  };
  return (
    <section class="card stack">
      <h2>Your choice</h2>
      <Form submit="Save" action={save}>
        <TextArea
          label="Your hosts"
          hint="One address a line, tried in order. After them come the hosts that are staked on the chain."
          spellcheck={false}
          value={hosts}
        />
        <TextField
          label="Your node"
          hint="Leave it empty to use the one that your host offers. A node that you trust is the stronger check."
          placeholder="wss://"
          spellcheck={false}
          value={node}
        />
      </Form>
    </section>
  );
}

export default function ConnectionPage(): VNode {
  // Any read finds the host out, and through that the node and the staked hosts.
  const { data } = useApi('/communities', { limit: 1 });
  useEffect(() => void learnStaked(), [data]);
  return (
    <Page
      title="Connection"
      lead="A host sends you what you read, and your browser checks it against a node of the chain. It leaves a host that fails you."
    >
      <Present />
      {departures.value.length > 0 && <Departures />}
      <Settings />
    </Page>
  );
}
