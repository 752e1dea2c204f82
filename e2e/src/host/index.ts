// The harness of the tests that need a host:
//
//   const host = await startHost(node);
//   after(host.stop);
//   const speaker = await speakerOf(node, alice);
//   await level(node, host);
//   await host.send(speaker.note('hello'));

export * from './host.ts';
export * from './messages.ts';
export * from './receipts.ts';
export * from './rogue.ts';
export * from './proxy.ts';
