// The site that the files under `cases` share.

import { siteForTests } from './site.ts';

export const site = await siteForTests();

export const { node, host } = site;
