// What the runtime says of its own limits.

import type { ApiPromise } from '@polkadot/api';

type Numbers<Name extends string> = Record<Name, number>;

/** The classes in which a signed transaction can be. */
export type DispatchClass = 'normal' | 'operational';

/** Weights are in picoseconds. */
export interface Limits {
  forum: Numbers<
    | 'depth'
    | 'subcategories'
    | 'categories'
    | 'moderators'
    | 'stickies'
    | 'title'
    | 'description'
    | 'rationale'
    | 'text'
    | 'alternatives'
    | 'batch'
  >;
  community: Numbers<'name' | 'reason' | 'founders' | 'seats' | 'delayPeriod'>;
  governance: Numbers<'rationale' | 'rules'>;
  groups: Numbers<'name' | 'nickname'>;
  stake: Numbers<'metadata' | 'score'>;
  validators: number;
  /** The calls that the scheduler takes for one block. */
  agenda: number;
  /** The part of a block that ballot calls take at most, and the council's as much again. */
  rankedShare: number;
  block: Numbers<'weight' | 'bytes'>;
  /** `base` is the weight of a transaction beside that of its call and its extensions. */
  classes: Record<DispatchClass, Numbers<'weight' | 'bytes' | 'base'>>;
}

interface BlockWeights {
  maxBlock: Numbers<'refTime'>;
  perClass: Record<DispatchClass, Record<'baseExtrinsic' | 'maxTotal', Numbers<'refTime'>>>;
}

/** Reads the limits from the metadata. */
export function limitsOf({ consts }: ApiPromise): Limits {
  const { maxBlock, perClass } = consts.system.blockWeights.toJSON() as unknown as BlockWeights;
  const { max } = consts.system.blockLength.toJSON() as { max: Numbers<DispatchClass> };
  const ofClass = (name: DispatchClass): Limits['classes'][DispatchClass] => ({
    weight: perClass[name].maxTotal.refTime,
    bytes: max[name],
    base: perClass[name].baseExtrinsic.refTime,
  });
  return {
    forum: consts.forum.limits.toJSON() as Limits['forum'],
    community: consts.community.limits.toJSON() as Limits['community'],
    governance: consts.governance.limits.toJSON() as Limits['governance'],
    groups: consts.groups.limits.toJSON() as Limits['groups'],
    stake: consts.stake.limits.toJSON() as Limits['stake'],
    validators: Number(consts.validators.maxValidators.toJSON()),
    agenda: Number(consts.scheduler.maxScheduledPerBlock.toJSON()),
    rankedShare: Number(consts.fees.rankedShare.toJSON()) / 1e9,
    block: { weight: maxBlock.refTime, bytes: max.operational },
    classes: { normal: ofClass('normal'), operational: ofClass('operational') },
  };
}
