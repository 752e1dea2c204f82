// The description of a public interface, and the comparison of today's with the release's.

/**
 * A string must stay as it is. A record must keep its entries, and may gain others. In a string,
 * `@Name` stands for an entry of `types`, which is compared by its structure and not by its name.
 */
export type Shape = string | Shapes;

export interface Shapes {
  [name: string]: Shape;
}

export interface Description {
  items: Shapes;
  types: Shapes;
}

const REFERENCE = /@\w+/g;

/** What the release has and `current` has changed or lost, one line each. */
export function breakingChanges(released: Description, current: Description): string[] {
  const changes: string[] = [];
  // Types can be recursive, and a change in a shared type is reported once.
  const comparedTypes = new Set<string>();

  function compareTypes(path: string[], before: string, after: string): void {
    const pair = `${before} ${after}`;
    if (comparedTypes.has(pair)) return;
    comparedTypes.add(pair);
    compare([...path, before], released.types[before], current.types[after]);
  }

  function compare(path: string[], before: Shape, after: Shape | undefined): void {
    const where = path.join(' > ');
    if (after === undefined) {
      changes.push(`${where}: is gone`);
    } else if (typeof before !== 'string' && typeof after !== 'string') {
      for (const name of Object.keys(before)) compare([...path, name], before[name], after[name]);
    } else if (
      typeof before === 'string' &&
      typeof after === 'string' &&
      before.replace(REFERENCE, '@') === after.replace(REFERENCE, '@')
    ) {
      const references = after.match(REFERENCE) ?? [];
      for (const [index, name] of (before.match(REFERENCE) ?? []).entries()) {
        compareTypes(path, name, references[index]);
      }
    } else {
      changes.push(`${where}: was ${JSON.stringify(before)}, is ${JSON.stringify(after)}`);
    }
  }

  compare([], released.items, current.items);
  return changes;
}
