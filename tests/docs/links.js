// Follows the relative links of a page.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../paths.js";
import { anchors, links } from "./markdown.js";
import { read } from "./project.js";

function resolves(link, path, page) {
  if (/^[a-z]+:/.test(link)) return true;
  const [file, anchor] = link.split("#").map(decodeURIComponent);
  const target = file ? join(dirname(path), file) : path;
  if (target.startsWith("..") || !existsSync(join(root, target))) return false;
  if (!anchor || !target.endsWith(".md")) return true;
  return anchors(file ? read(target) : page).has(anchor);
}

export const brokenLinks = (path, page) =>
  links(page)
    .filter(({ text }) => !resolves(text, path, page))
    .map(({ number, text }) => ({ number, text: `the link ${text} leads nowhere` }));
