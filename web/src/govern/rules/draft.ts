// Parameters while they are being typed.

import { type Signal, signal } from '@preact/signals';
import { parseAmount, parseWhole, typedAmount } from '../shared/input.ts';
import { mostPower } from '../shared/params.ts';
import { BLOCKS_IN, type Unit, inUnits } from '../shared/time.ts';
import type { MotionClass, OfficeParams, Params, Threshold } from '../types.ts';

type Text = Signal<string>;

export interface PeriodDraft {
  amount: Text;
  unit: Signal<Unit>;
}

export interface OfficeDraft {
  seats: Text;
  rule: Signal<'One' | 'AtLeast' | 'Majority' | 'All'>;
  least: Text;
  term: PeriodDraft;
}

type ThresholdDraft = Record<keyof Threshold, Text>;

export interface Draft extends Record<keyof Params['sponsorship'], Text> {
  votingPeriod: PeriodDraft;
  delayPeriod: PeriodDraft;
  enrolment: Signal<Params['enrolment']>;
  powerKind: Signal<'Fixed' | 'UpTo'>;
  power: Text;
  admittors: OfficeDraft;
  enforcers: OfficeDraft;
  thresholds: Record<MotionClass, ThresholdDraft>;
}

const text = (value: number | string): Text => signal(String(value));

function byClass<From, To>(
  { offices, rules, parameters }: Record<MotionClass, From>,
  convert: (from: From) => To,
): Record<MotionClass, To> {
  return { offices: convert(offices), rules: convert(rules), parameters: convert(parameters) };
}

function periodDraft(blocks: number | null): PeriodDraft {
  const [amount, unit] = blocks === null ? (['', 'day'] as const) : inUnits(blocks);
  return { amount: text(amount), unit: signal(unit) };
}

function officeDraft({ seats, rule, term }: OfficeParams): OfficeDraft {
  const [kind, least] = typeof rule === 'object' ? (['AtLeast', rule.AtLeast] as const) : [rule, 2];
  return { seats: text(seats), rule: signal(kind), least: text(least), term: periodDraft(term) };
}

export function draftOf(params: Params): Draft {
  return {
    votingPeriod: periodDraft(params.votingPeriod),
    delayPeriod: periodDraft(params.delayPeriod),
    enrolment: signal(params.enrolment),
    powerKind: signal('Fixed' in params.newMemberPower ? 'Fixed' : 'UpTo'),
    power: text(mostPower(params)),
    admittors: officeDraft(params.admittors),
    enforcers: officeDraft(params.enforcers),
    thresholds: byClass(params.thresholds, (it) => ({
      quorum: text(it.quorum),
      approval: text(it.approval),
    })),
    perAccount: text(typedAmount(params.sponsorship.perAccount)),
    dailyTotal: text(typedAmount(params.sponsorship.dailyTotal)),
    powerlessShare: text(params.sponsorship.powerlessShare),
  };
}

const whole = ({ value }: Text): number => parseWhole(value);

const blocksOf = ({ amount, unit }: PeriodDraft): number =>
  Math.round(Number(amount.value) * BLOCKS_IN[unit.value]);

function officeOf({ seats, rule, least, term }: OfficeDraft): OfficeParams {
  return {
    seats: whole(seats),
    rule: rule.value === 'AtLeast' ? { AtLeast: whole(least) } : rule.value,
    term: term.amount.value ? blocksOf(term) : null,
  };
}

/** Throws a sentence if a field holds no number. Their ranges are for the runtime to check. */
export function paramsOf(draft: Draft): Params {
  const power = whole(draft.power);
  return {
    votingPeriod: blocksOf(draft.votingPeriod),
    delayPeriod: blocksOf(draft.delayPeriod),
    enrolment: draft.enrolment.value,
    newMemberPower: draft.powerKind.value === 'Fixed' ? { Fixed: power } : { UpTo: power },
    admittors: officeOf(draft.admittors),
    enforcers: officeOf(draft.enforcers),
    thresholds: byClass(draft.thresholds, (it) => ({
      quorum: whole(it.quorum),
      approval: whole(it.approval),
    })),
    sponsorship: {
      perAccount: parseAmount(draft.perAccount.value),
      dailyTotal: parseAmount(draft.dailyTotal.value),
      powerlessShare: whole(draft.powerlessShare),
    },
  };
}
