// The calls of members and officers. Those that can be free are, since that adds their trial runs.

import { MOOT } from '../../../src/index.ts';
import { type Recipe, type Traits, signed } from '../recipe.ts';
import {
  admission,
  approve,
  ban,
  founding,
  grant,
  hamlet,
  largestCharter,
  seat,
} from '../state/communities.ts';
import { person } from '../state/people.ts';
import { stock } from '../state/stock.ts';
import { resident } from '../state/towns.ts';
import { handle, unique } from '../values.ts';

/** `bounds::RETIRED_KEYS`, which the metadata does not have. */
const RETIRED_KEYS = 32;

function free(event: string): Traits {
  return { event: `community.${event}`, payer: 'nobody' };
}

/** A member whose list of retired keys is full. */
const keyholder = stock((world, index: number) => {
  const { member, town } = resident(world, index);
  for (let set = 0; set <= RETIRED_KEYS; set++) {
    world.as(member, 'community.setMessageKey', town.community, unique(), 0);
  }
  return { member, community: town.community };
});

export const COMMUNITY: Recipe[] = [
  signed('community.found/small', { event: 'community.Founded' }, (world, index) => [
    person(world, index),
    ...founding(world, { members: [unique()] }),
  ]),
  signed('community.found/officers', { event: 'community.Founded' }, (world, index) => {
    const { officers } = largestCharter(world);
    return [person(world, index), ...founding(world, { members: officers, officers })];
  }),
  signed('community.found/largest', { event: 'community.Founded' }, (world, index) => [
    person(world, index),
    ...founding(world, largestCharter(world)),
  ]),
  signed('community.join', { event: 'community.Joined' }, (world, index) => {
    const home = hamlet(world, index);
    return [person(world, index + home.joined++), home.community, handle(), unique()];
  }),
  signed('community.fund', { event: 'community.Funded' }, (world, index) => [
    person(world, index),
    hamlet(world, index).community,
    MOOT,
  ]),
  signed('community.setMessageKey', free('MessageKeySet'), (world, index) => {
    const { member, community } = keyholder(world, index);
    return [member, community, unique(), 0];
  }),
  signed('community.decide/alone', free('Admitted'), (world, index) => {
    const { community, officer } = seat(world, index, 'One');
    return [officer, community, admission()];
  }),
  signed('community.decide/first-approval', free('DecisionApproved'), (world, index) => {
    const { community, officer } = seat(world, index, 'All');
    return [officer, community, admission()];
  }),
  // The ban takes the place of a grant, and a full office has approved each.
  signed('community.decide/last-approval', free('ChangeCancelled'), (world, index) => {
    const { community, officer, colleagues } = seat(world, index, 'All');
    const decision = ban(world, officer);
    approve(world, community, [officer, ...colleagues], grant(officer));
    approve(world, community, colleagues, decision);
    return [officer, community, decision];
  }),
  signed('community.retract', free('DecisionRetracted'), (world, index) => {
    const { community, officer, colleagues } = seat(world, index, 'All');
    const decision = ban(world, officer);
    approve(world, community, [officer, colleagues[0]], decision);
    return [officer, community, decision];
  }),
  signed('community.resign', free('TermEnded'), (world, index) => {
    const { community, officer } = seat(world, index, 'One');
    return [officer, community, 'Admittor'];
  }),
  // Each leaves both offices, and a pending change that a full office has approved.
  signed('community.leave', free('ChangeCancelled'), (world, index) => {
    const { community, officer, colleagues } = seat(world, index, 'All');
    approve(world, community, [officer, ...colleagues], grant(officer));
    return [officer, community];
  }),
];
