import { type Signal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Office } from '../../api/types/index.ts';
import { TextField } from '../../ui/fields.tsx';
import { Choices } from '../shared/Choices.tsx';
import { HANDLE_HINT } from '../shared/input.ts';
import { capitalized } from '../shared/names.ts';
import { OFFICES, officeName } from '../shared/params.ts';

export interface Founder extends Record<'address' | 'handle' | 'power', Signal<string>> {
  offices: Signal<Office[]>;
}

export function newFounder(address = '', offices: Office[] = []): Founder {
  return {
    address: signal(address),
    handle: signal(''),
    power: signal('1'),
    offices: signal(offices),
  };
}

/** The fields for a community's first members. */
export function Founders({ founders }: { founders: Signal<Founder[]> }): VNode {
  const all = founders.value;
  return (
    <>
      {all.map((founder, at) => (
        <fieldset key={founder} class="card stack">
          <legend>Member {at + 1}</legend>
          <TextField label="Address" value={founder.address} />
          <div class="grid">
            <TextField label="Handle" hint={HANDLE_HINT} value={founder.handle} />
            <TextField label="Voting power" type="number" min={0} value={founder.power} />
            <Choices
              legend="Offices"
              options={OFFICES.map((office) => [office, capitalized(officeName(office))])}
              value={founder.offices}
            />
          </div>
          {all.length > 1 && (
            <button
              type="button"
              class="button small push"
              onClick={() => (founders.value = all.filter((it) => it !== founder))}
            >
              Take off the list
            </button>
          )}
        </fieldset>
      ))}
      <div>
        <button
          type="button"
          class="button"
          onClick={() => (founders.value = [...all, newFounder()])}
        >
          Add a member
        </button>
      </div>
    </>
  );
}
