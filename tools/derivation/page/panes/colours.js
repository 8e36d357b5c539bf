// A source as lines of coloured tokens, by the spelling of its language.

/** @import { Spelling } from "../model/calculus.js" */
/** @typedef {{text: string, colour: string}} Token */

/** @param {string} text */
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/**
 * Finds a keyword, a literal, a comment to the end of the line, or the start of another.
 * @param {Spelling} spelling
 */
function tokenPattern({ keywords, lineComment, commentOpen, quotes }) {
  const literals = [...quotes].map((quote) => String.raw`${quote}(?:\\.|[^${quote}\\\n])*${quote}`);
  const words = keywords.split(" ").map(escaped).join("|");
  const kinds = {
    opening: commentOpen && escaped(commentOpen),
    comment: lineComment && `${escaped(lineComment)}.*`,
    string: literals.join("|"),
    keyword: String.raw`(?<!\w)(?:${words})(?![\w'])|(?:${words})(?<=[^\0-~])`,
  };
  const groups = Object.entries(kinds).map(
    ([kind, pattern]) => pattern && `(?<${kind}>${pattern})`,
  );
  return new RegExp(groups.filter(Boolean).join("|"), "g");
}

/** @param {string} text @param {number} from just inside the comment @param {Spelling} spelling */
function endOfComment(text, from, { commentOpen = "", commentClose = "", commentsNest }) {
  const signs = commentsNest ? [commentClose, commentOpen] : [commentClose];
  const sign = new RegExp(signs.map(escaped).join("|"), "g");
  sign.lastIndex = from;
  for (let depth = 1, found; (found = sign.exec(text));)
    if ((depth += found[0] === commentClose ? -1 : 1) === 0) return sign.lastIndex;
  return text.length;
}

/** @param {string} text @param {Spelling} spelling @returns {Token[][]} */
export function colouredLines(text, spelling) {
  /** @type {Token[][]} */
  const lines = [[]];
  /** @param {string} piece @param {string} colour */
  const add = (piece, colour) =>
    piece.split("\n").forEach((part, k) => {
      if (k > 0) lines.push([]);
      if (part) lines[lines.length - 1].push({ text: part, colour });
    });
  const token = tokenPattern(spelling);
  let done = 0;
  for (let found; (found = token.exec(text)); done = token.lastIndex) {
    const [kind] = Object.entries(found.groups ?? {}).find(([, match]) => match) ?? [""];
    if (kind === "opening") token.lastIndex = endOfComment(text, token.lastIndex, spelling);
    add(text.slice(done, found.index), "");
    add(text.slice(found.index, token.lastIndex), kind === "opening" ? "comment" : kind);
  }
  add(text.slice(done), "");
  return lines;
}
