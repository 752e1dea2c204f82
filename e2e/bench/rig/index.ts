// Loads real nodes with extrinsics that are signed beforehand, and times their blocks:
//
//   const members = keys('member', 1000);
//   const chain = await devSpec({ funded: members, communities: [{ name: 'club', members }] });
//   const rig = await Rig.start({ chain });
//   const call = bytesOf(rig.author.api.tx.system.remark('0x00'));
//   const block = await rig.block(members.map((key) => rig.sign(key, call)));
//   requireSuccess(block);
//   console.log(block.included, block.end, block.weight.normal, block.authorMs, block.importMs);
//   await rig.stop();

export * from './activity.ts';
export * from './author.ts';
export * from './events.ts';
export * from './genesis.ts';
export * from './keys.ts';
export * from './metrics.ts';
export * from './rig.ts';
export * from './rpc.ts';
export * from './scale.ts';
export * from './signing.ts';
