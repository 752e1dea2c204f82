// Text as a reader sees it: invisible characters and Unicode's normal forms make no difference.

const BLANK = /^[\p{White_Space}\u2800\p{Cc}\p{Default_Ignorable_Code_Point}]*$/u;

/** White space, and what fonts draw as a gap: the empty Braille cell and three Hangul fillers. */
const GAP = /[\p{White_Space}\u115f\u2800\u3164\uffa0]/gu;

/** A flag such as Scotland's, whose invisible tags choose the picture, or one invisible character. */
const FLAG_OR_INVISIBLE =
  /(\u{1F3F4}[\u{E0030}-\u{E007A}]+\u{E007F})|[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

/** Whether nothing of `text` can be seen. The chain has the same rule. */
export const isBlank = (text: string): boolean => BLANK.test(text);

/** A title or a name without the spaces around it. Throws if it is blank. `what` names the field. */
export function requireVisible(what: string, text: string): string {
  if (isBlank(text)) throw new Error(`The ${what} is blank: none of its characters can be seen.`);
  return text.trim();
}

/** The same string for any two texts that look alike. */
export function appearance(text: string): string {
  const spaced = text.replace(GAP, ' ');
  return spaced.replace(FLAG_OR_INVISIBLE, '$1').normalize('NFC').replace(/ +/g, ' ').trim();
}

/** Whether `text` has `sought` in it, in any case and normal form. */
export const contains = (text: string, sought: string): boolean =>
  appearance(text.toLowerCase()).includes(appearance(sought.toLowerCase()));
