// A program's commands, arguments and flags, from the `--help` of each command.

import { printed } from '../../src/index.ts';
import type { Description, Shapes } from './description.ts';

/** The heading of the flags that `moot` repeats in each command's help. They are described once. */
const GLOBAL_HEADING = 'Options of every command';

/** Under each heading, the entries that start with `start`, each with its further lines. */
function entries(help: string, start: RegExp): { heading: string; text: string }[] {
  const found: { heading: string; text: string }[] = [];
  for (const section of help.split(/^(?=\S.*:$)/m).slice(1)) {
    const heading = section.slice(0, section.indexOf(':\n'));
    const texts = section.split(/^(?= {2}\S| {6}--)/m).slice(1);
    for (const text of texts.map((it) => it.trim())) {
      if (start.test(text)) found.push({ heading, text });
    }
  }
  return found;
}

/** An argument or a flag. Its possible values and its other names may grow. */
function parameter(form: string, text: string): Shapes | string {
  const line = text.replace(/\s+/g, ' ');
  const fallback = /\[default: (.*?)\]/.exec(line)?.[1];
  const variable = /\[env: (\w+)/.exec(line)?.[1];
  const described = [form, fallback && `default ${fallback}`, variable && `from ${variable}`]
    .filter(Boolean)
    .join(', ');
  const listed = text.split('Possible values:').at(1) ?? '';
  const values = [
    ...(/\[possible values: (.*?)\]/.exec(line)?.[1].split(', ') ?? []),
    ...[...listed.matchAll(/^ +- ([\w-]+)/gm)].map(([, value]) => value),
  ];
  if (values.length === 0) return described;
  return { takes: described, ...Object.fromEntries(values.map((value) => [`= ${value}`, ''])) };
}

/** Describes one command's help, and adds the global flags to `types`. */
export function describeHelp(help: string, types: Shapes): Shapes {
  // What is required stands outside square brackets. Placeholders may be renamed.
  const usage = /^Usage: (.*)$/m.exec(help)?.[1] ?? '';
  const required = usage.replace(/\[.*?\]/g, '').match(/--[\w-]+|<[A-Z_]+>/g) ?? [];
  const shape: Shapes = { requires: required.join(' ').replace(/<\w+>/g, '_') };

  for (const [index, { text }] of entries(help, /^[<[]/).entries()) {
    const form = /^\S+\.\.\./.test(text) ? 'values' : 'value';
    shape[`argument ${index + 1}`] = parameter(form, text);
  }
  const globals: Shapes = {};
  for (const { heading, text } of entries(help, /^-/)) {
    const [signature] = text.split(/\n| {2}/);
    const [short, long] = [/^-\w/.exec(signature)?.[0], /--[\w-]+/.exec(signature)?.[0]];
    if (long === '--help') continue;
    const form = signature.replace(/^(-\w, )?-[\w-]+ ?/, '').replace(/<.*?>/g, 'value');
    const flags = heading === GLOBAL_HEADING ? globals : shape;
    flags[long ?? signature] = parameter(form || 'switch', text);
    if (short && long) flags[short] = long;
  }
  if (Object.keys(globals).length > 0) {
    const known = Object.keys(types).find(
      (name) => JSON.stringify(types[name]) === JSON.stringify(globals),
    );
    shape.globals = known ?? `@Globals${Object.keys(types).length + 1}`;
    types[shape.globals] = globals;
  }
  return shape;
}

export async function describeCommands(program: string, name: string): Promise<Description> {
  const description: Description = { items: {}, types: {} };
  async function visit(command: string[]): Promise<void> {
    const help = await printed(program, ...command, '--help');
    description.items[[name, ...command].join(' ')] = describeHelp(help, description.types);
    for (const { heading, text } of entries(help, /^(?!help\s)\w/)) {
      if (heading === 'Commands') await visit([...command, text.split(/\s/)[0]]);
    }
  }
  await visit([]);
  return description;
}
