import { after } from 'node:test';
import { startNode } from '../../../src/index.ts';

/** The node that the cases share. Each case founds a community of its own on it. */
export const node = await startNode();
after(node.stop);
