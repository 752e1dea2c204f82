import { parseArgs } from 'node:util';
import { type Node, alice, bob, send, toHex } from '../../src/index.ts';
import {
  type Site,
  addCategory,
  addThread,
  checked,
  startSite,
} from '../../tests/web/support/index.ts';
import { type Result, median, printResults, progress, verdictOf, whole } from '../report.ts';

const USAGE = `Usage: scripts/bench web

Opens threads of 100 and of 10,000 posts in Chromium, with nothing cached. Prints the script that
must arrive before one is readable, and how the time follows the thread's length.`;

const [SHORT, LONG] = [100, 10_000];
const BATCH = 500;
const ROUNDS = 9;
const MOST_BYTES = 150_000;
const MOST_RATIO = 1.5;

const TEXT = 'A reply of an ordinary length, with *some* marks and a [link](/c/0). '.repeat(5);

/** Notes when the first post has been drawn, by the page's own clock. */
const STOPWATCH = `window.readable = new Promise((resolve) => {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('article .prose')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  }).observe(document, { childList: true, subtree: true });
})`;

/** Every script that the page had asked for by then. */
const SCRIPTS = `readable.then((time) => performance.getEntriesByType('resource')
  .filter(({ name, startTime }) => name.endsWith('.js') && startTime <= time)
  .map(({ name }) => name))`;

async function fill(node: Node, category: number, posts: number): Promise<number> {
  const thread = await addThread(node, alice, category, `${posts} posts`, TEXT);
  const { forum, utility } = node.api.tx;
  for (let filled = 1; filled < posts; filled += BATCH) {
    const calls = Array.from({ length: Math.min(BATCH, posts - filled) }, () =>
      forum.addPost(thread, toHex(TEXT), false, null),
    );
    await send(node, bob, utility.batchAll(calls));
  }
  return thread;
}

/** The size of a file as the host sends it to a browser. */
async function sentBytes(url: string): Promise<number> {
  const { headers } = await fetch(url, { method: 'HEAD', headers: { 'accept-encoding': 'gzip' } });
  return Number(headers.get('content-length'));
}

/** The milliseconds until a path is readable in a new profile, so with nothing cached. */
async function timeToRead(site: Site, path: string): Promise<number> {
  const page = await site.visit(path, { script: STOPWATCH });
  const milliseconds = await page.evaluate<number>('readable');
  await site.closePages();
  return milliseconds;
}

async function bytesToRead(site: Site, path: string): Promise<number> {
  const page = await site.visit(path, { script: STOPWATCH });
  // A script has an entry only once it has arrived.
  await page.getByRole('article').first().waitFor();
  await checked(page);
  const sizes = await Promise.all((await page.evaluate<string[]>(SCRIPTS)).map(sentBytes));
  await site.closePages();
  return sizes.reduce((sum, size) => sum + size, 0);
}

function ratio(where: string, short: number[], long: number[]): Result {
  const times = median(long) / median(short);
  return {
    work: `Opening ${whole(LONG)} posts over ${SHORT}, at the ${where}`,
    measured: `${times.toFixed(2)} (${whole(median(long))} ms over ${whole(median(short))} ms)`,
    target: `at most ${MOST_RATIO}`,
    verdict: verdictOf(times <= MOST_RATIO),
  };
}

if (parseArgs({ options: { help: { type: 'boolean', short: 'h' } } }).values.help) {
  console.log(USAGE);
  process.exit();
}

const site = await startSite();
try {
  progress('Filling the threads');
  const category = await addCategory(site.node, 'Talk');
  const short = `/c/0/t/${await fill(site.node, category, SHORT)}`;
  const long = `/c/0/t/${await fill(site.node, category, LONG)}`;
  const paths = [short, long, `${short}/${SHORT - 1}`, `${long}/${LONG - 1}`];
  const runs = paths.map((): number[] => []);
  const bytes = Math.max(await bytesToRead(site, short), await bytesToRead(site, long));
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`Round ${round} of ${ROUNDS}`);
    for (const [at, path] of paths.entries()) runs[at].push(await timeToRead(site, path));
  }
  printResults([
    {
      work: 'Compressed script before a thread is readable',
      measured: `${whole(bytes / 1000)} kB`,
      target: `at most ${MOST_BYTES / 1000} kB`,
      verdict: verdictOf(bytes <= MOST_BYTES),
    },
    ratio('start', runs[0], runs[1]),
    ratio('end', runs[2], runs[3]),
  ]);
} finally {
  await site.stop();
}
