// What a script may count on in a JSON document, as sentences that later releases must keep true.

/** The keys whose values are names or statuses. Other values are wording, addresses or ids. */
const FIXED = /^(outcome|status|strict|snippet|filtered|dialect|rule|flag|role|storage|operator)$/;

const typeOf = (value) => (value === null ? "null" : Array.isArray(value) ? "list" : typeof value);

/** Visits every value. All nodes have one path, and each kind of change or term has its own. */
function walk(value, path, visit) {
  if (typeOf(value) === "object") {
    const variant = [value.kind, value.constructor].find((name) => typeof name === "string");
    if (variant) path += `(${variant})`;
  }
  if (value?.premises) path = "node";
  visit(value, path);
  if (typeOf(value) === "list") for (const item of value) walk(item, `${path}[]`, visit);
  if (typeOf(value) === "object")
    for (const [key, item] of Object.entries(value)) walk(item, `${path}.${key}`, visit);
}

/** With `keysOnly`, only the version, the keys and their types: the content is free to change. */
function factsOf(documents, { keysOnly = false } = {}) {
  const found = new Map();
  for (const document of documents)
    walk(document, "", (value, path) => found.set(path, [...(found.get(path) ?? []), value]));

  const facts = new Set(documents.map(({ version }) => `.version may be ${version}`));
  for (const [path, values] of found) {
    facts.add(`${path} is ${[...new Set(values.map(typeOf))].sort().join(" or ")}`);
    if (keysOnly) continue;
    const objects = values.filter((value) => typeOf(value) === "object");
    for (const [key, value] of objects.flatMap(Object.entries)) {
      if (objects.every((object) => Object.hasOwn(object, key))) facts.add(`${path} has ${key}`);
      if (FIXED.test(key)) facts.add(`${path}.${key} may be ${value}`);
    }
  }
  return facts;
}

/** What was true of the released documents, and is not of today's. */
export function brokenFacts(released, today, options) {
  const facts = factsOf(today, options);
  return [...factsOf(released, options)].filter((fact) => !facts.has(fact));
}
