// The harness of the end-to-end tests:
//
//   const node = await startNode();
//   after(node.stop);
//   const { events } = await send(node, alice, node.api.tx.system.remarkWithEvent(toHex('hello')));
//   assert.equal(onlyEvent(events, 'system.Remarked').sender, alice.address);

export * from './accounts.ts';
export * from './chain.ts';
export * from './commands.ts';
export * from './events.ts';
export * from './files.ts';
export * from './forum.ts';
export * from './node.ts';
export * from './pages.ts';
export * from './pool.ts';
export * from './processes.ts';
export * from './send.ts';
export * from './text.ts';
export * from './wait.ts';
