import { parseArgs } from 'node:util';
import { type Node, alice, bob, send, toHex } from '../../src/index.ts';
import { type Site, addCategory, addThread, startSite } from '../../tests/web/support/index.ts';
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

interface Opening {
  milliseconds: number;
  bytes: number;
}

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

/** Opens a path in a new profile, so with nothing cached. */
async function open(site: Site, path: string): Promise<Opening> {
  const page = await site.visit(path, { script: STOPWATCH });
  const milliseconds = await page.evaluate<number>('readable');
  // A script has an entry only once it has arrived.
  await page.getByRole('link', { name: 'Connection Checked' }).waitFor();
  const sizes = await Promise.all((await page.evaluate<string[]>(SCRIPTS)).map(sentBytes));
  await site.closePages();
  return { milliseconds, bytes: sizes.reduce((sum, size) => sum + size, 0) };
}

const medianTime = (runs: Opening[]): number => median(runs.map((run) => run.milliseconds));

function ratio(where: string, short: Opening[], long: Opening[]): Result {
  const times = medianTime(long) / medianTime(short);
  return {
    work: `Opening ${whole(LONG)} posts over ${SHORT}, at the ${where}`,
    measured: `${times.toFixed(2)} (${whole(medianTime(long))} ms over ${whole(medianTime(short))} ms)`,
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
  const runs = paths.map((): Opening[] => []);
  await open(site, short);
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`Round ${round} of ${ROUNDS}`);
    for (const [at, path] of paths.entries()) runs[at].push(await open(site, path));
  }
  const bytes = Math.max(...runs.flat().map((run) => run.bytes));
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
