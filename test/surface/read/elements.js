// Tags with their attributes, defaults and members, from real elements.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** What the package tells editors of each tag. */
const htmlDataOf = ({ dist }) => readJson(dist, 'html-data.json').tags;

/** The limits of a number, from help such as "Accepts a number from 0 to 1". */
function rangeOf({ name, description }) {
  const accepts = /Accepts [a-z ,]*?numbers?(?: from (\S+) (?:up|to (-?\d+(?:\.\d+)?)))?/;
  const [isNumber, least = -Infinity, most = Infinity] = accepts.exec(description.value) ?? [];
  return isNumber ? [`range ${name} ${least} ${most}`] : [];
}

/** Runs in the page. */
function describeElement({ tag, attributes }) {
  if (!customElements.get(tag)) return [];
  const element = document.createElement(tag);
  const facts = ['tag'];

  const seen = new Set();
  for (let owner = element; owner !== HTMLElement.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (seen.has(name) || /^constructor$|Callback$/.test(name)) continue;
      seen.add(name);
      if (typeof member.value === 'function') facts.push(`method ${name}`);
      else facts.push(`property ${name}${member.set || member.writable ? ' settable' : ''}`);
    }
  }

  // Colours and angles pass through arithmetic whose last digits do not matter.
  const rounded = (_, value) => (Number.isFinite(value) ? Number(value.toPrecision(6)) : value);
  for (const name of attributes) {
    const value = element[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())];
    const text = value === Infinity ? value : JSON.stringify(value, rounded);
    facts.push(`attribute ${name} = ${text}`);
  }
  return facts;
}

export async function readElements(page, built) {
  const allowList = readJson(built.dist, 'allow-list.json');
  const surface = {};
  for (const { name: tag, attributes: described } of htmlDataOf(built)) {
    const allowed = allowList[tag] ?? [];
    // Editors are not told of aliases, and sanitisers are not told of all that editors are.
    const names = new Set([...described.map(({ name }) => name), ...allowed]);
    for (const name of ['id', 'class', 'hidden']) names.delete(name);
    surface[tag] = [
      ...(await page.evaluate(describeElement, { tag, attributes: [...names] })),
      ...allowed.map((name) => `allowed ${name}`),
      ...described.flatMap(rangeOf),
      ...described.flatMap(({ name, values = [] }) =>
        values.map((value) => `choice ${name} ${value.name}`),
      ),
    ];
  }
  return surface;
}
