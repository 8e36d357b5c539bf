// How the words of a block are named and read, in a language whose blocks have types.

/**
 * @typedef {object} BlockType As in docs/derivation-json.md, with types in place of their indices.
 * @property {string} kind
 * @property {string} name
 * @property {number} size
 * @property {BlockType} [element]
 * @property {{name: string, offset: number, type: BlockType}[]} [members]
 */

/** @param {BlockType | undefined} type */
export const hasParts = (type) => !!(type?.element ?? type?.members);

/**
 * The way to the word at an offset, as "[2].next", and that word's type.
 * @param {BlockType} whole
 * @param {number} offset
 */
export function wordIn(whole, offset) {
  let [type, path] = [whole, ""];
  for (;;) {
    const member = type.members?.findLast((each) => each.offset <= offset);
    if (member) {
      [type, offset, path] = [member.type, offset - member.offset, `${path}.${member.name}`];
    } else if (type.element) {
      type = type.element;
      [offset, path] = [offset % type.size, `${path}[${Math.floor(offset / type.size)}]`];
    } else {
      return { type, path };
    }
  }
}

/**
 * 'a' or true; undefined if the word reads best as a number.
 * @param {BlockType} type
 * @param {bigint | null} word
 */
export function readWord({ kind }, word) {
  if (kind === "boolean" && (word === 0n || word === 1n)) return String(word === 1n);
  if (kind !== "character" || word === null || word < 32n || word > 126n) return undefined;
  return `'${String.fromCharCode(Number(word)).replace("'", "\\'")}'`;
}
