// As much of Markdown as these tests need. A line is { number, text }.

const CODE_SPAN = /(`+)(.+?)\1(?!`)/g;

/** Parts a page into its fenced blocks, each { language, lines }, and the other lines. */
export function parse(page) {
  const blocks = [];
  const prose = [];
  let open = null;
  for (const [index, text] of page.split(/\r?\n/).entries()) {
    const [, indent, fence, language] = text.match(/^( *)(`{3,})([^`\s]*)[^`]*$/) ?? [];
    if (!open && fence) {
      open = { fence, margin: new RegExp(`^ {0,${indent.length}}`) };
      blocks.push({ language, lines: [] });
    } else if (!open) prose.push({ number: index + 1, text });
    else if (fence?.startsWith(open.fence) && !language) open = null;
    else blocks.at(-1).lines.push({ number: index + 1, text: text.replace(open.margin, "") });
  }
  return { blocks, prose };
}

const matchesIn = (lines, pattern) =>
  lines.flatMap(({ number, text }) =>
    [...text.matchAll(pattern)].map((match) => ({ number, text: match.findLast(Boolean) })),
  );

export const codeSpans = (page) => matchesIn(parse(page).prose, CODE_SPAN);

/** The targets of links, images and link definitions, those in HTML too. */
export function links(page) {
  const lines = parse(page)
    .prose.filter(({ text }) => !/^ {4}/.test(text))
    .map(({ number, text }) => ({ number, text: text.replace(CODE_SPAN, "code") }));
  return matchesIn(lines, /\]\(<?([^\s<>)]+)|^\[[^\]^]+\]: +(\S+)|\b(?:href|src)="([^"]+)"/g);
}

/** The anchors that GitHub and GitLab give to the headings. */
export function anchors(page) {
  const found = new Set();
  for (const { text } of matchesIn(parse(page).prose, /^#{1,6} +(.+)/g)) {
    const slug = text
      .trim()
      .replace(/\]\([^)]*\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; found.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    found.add(anchor);
  }
  return found;
}

/** Makes one line of a shell command that goes on after a backslash, a pipe or &&. */
export function joinContinued(lines, startsCommand = () => true) {
  const joined = [];
  for (const { number, text } of lines) {
    const last = joined.at(-1);
    if (last && startsCommand(last.text) && /(\\|\||&&)$/.test(last.text)) last.text += `\n${text}`;
    else joined.push({ number, text });
  }
  return joined;
}
