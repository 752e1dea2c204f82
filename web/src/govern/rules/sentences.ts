// A community's parameters in plain words.

import { count } from '../../lib/format.ts';
import { typedAmount } from '../shared/input.ts';
import { mostPower } from '../shared/params.ts';
import { period } from '../shared/time.ts';
import type { MotionClass, OfficeParams, Params, Threshold } from '../types.ts';

export const CLASSES: [MotionClass, string][] = [
  ['offices', 'Electing and removing officers'],
  ['rules', 'Changing the written rules'],
  ['parameters', 'Any other motion'],
];

const RULES = {
  One: 'Any one of them can decide.',
  Majority: 'A decision needs more than half of them.',
  All: 'A decision needs all of them.',
};

export function officeSentence({ seats, rule, term }: OfficeParams): string {
  if (seats === 0) return 'The community has no such office.';
  const tenure = term === null ? 'with no term limit' : `for terms of ${period(term)}`;
  const needs =
    typeof rule === 'object' ? `A decision needs ${rule.AtLeast} of them.` : RULES[rule];
  return `${count(seats, 'seat')}, ${tenure}. ${needs}`;
}

export const thresholdSentence = ({ quorum, approval }: Threshold): string =>
  `It needs ayes from ${quorum}% of all voting power, and more than ${approval}% of the ayes and nays.`;

/** A topic and a sentence for each. Two sets of parameters that differ read differently. */
export function paramsSentences(params: Params): [topic: string, sentence: string][] {
  const { perAccount, dailyTotal, powerlessShare } = params.sponsorship;
  const power = `${'UpTo' in params.newMemberPower ? 'up to ' : ''}${mostPower(params)}`;
  const door =
    params.enrolment === 'Open'
      ? 'Anyone may join and write, but a vote comes only from the admittors.'
      : 'Only those whom the admittors let in can write.';
  return [
    ['Joining', `${door} They give a voting power of ${power}.`],
    ['Ballots', `A ballot runs for ${period(params.votingPeriod)}.`],
    [
      'The delay',
      `An officer’s decision changes who can write at once, and who can vote after ${period(params.delayPeriod)}.`,
    ],
    ['Admittors', officeSentence(params.admittors)],
    ['Enforcers', officeSentence(params.enforcers)],
    ...CLASSES.map(([name, topic]): [string, string] => [
      topic,
      thresholdSentence(params.thresholds[name]),
    ]),
    [
      'Costs',
      `Each day the pot pays up to ${typedAmount(perAccount)} MOOT for one member’s posts, and ${typedAmount(dailyTotal)} MOOT in all. Members without a vote can use ${powerlessShare}% of that.`,
    ],
  ];
}
