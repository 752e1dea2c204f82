import markdownIt, { type StateInline, type Token } from 'markdown-it';

const SUBJECT = /\[\[([^[\]\n]{1,200})\]\]/y;
/** As hosts find mentions. */
const MENTION = /(?<![\p{L}\p{N}])@([a-z0-9_-]{3,32})(?![a-z0-9_-])/uy;

/** A rule that makes a token of `type` from a pattern's first group. Links do not nest. */
function reference(type: string, pattern: RegExp) {
  return (state: StateInline, silent: boolean): boolean => {
    pattern.lastIndex = state.pos;
    const found = pattern.exec(state.src);
    if (!found?.[1].trim() || pattern.lastIndex > state.posMax) return false;
    if (!silent) Object.assign(state.push(type, '', 0), { content: found[1], markup: found[0] });
    state.pos += found[0].length;
    return true;
  };
}

const parser = markdownIt({ html: false, linkify: true, maxNesting: 20 });
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.inline.ruler.after('link', 'subject', reference('subject', SUBJECT));
parser.inline.ruler.push('mention', reference('mention', MENTION));

/** The tokens of a text. HTML in it is only text. */
export function parse(text: string): Token[] {
  return parser.parse(text, {});
}

/** A text without its marks, on one line. */
export function plainText(text: string): string {
  const words = (token: Token): string => {
    if (token.children) return `${token.children.map(words).join('')} `;
    if (token.type === 'mention') return token.markup;
    return token.type.endsWith('break') ? ' ' : token.content;
  };
  return parse(text).map(words).join('').replace(/\s+/g, ' ').trim();
}
