// The harness of the tests in a browser:
//
//   const site = await siteForTests();
//   const page = await site.visit('/c/0', { as: 'Alice' });
//   await see(page, 'Latest');
//   await checkPage(page, 'latest');

export * from './actions.ts';
export * from './checks.ts';
export * from './scene.ts';
export * from './site.ts';
