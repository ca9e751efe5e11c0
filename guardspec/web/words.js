// Fields and figures as people read them. As on the command line, rounding never makes a result look safer.
import { call } from "./api.js";
import { h } from "./dom.js";

/** Each job field by its name, in the order of asking. */
export const fields = new Map();
let partTitles = {};

export async function loadFields() {
  if (fields.size > 0) return;
  const reply = await call("fields");
  partTitles = reply.parts;
  for (const field of reply.fields) fields.set(field.field, field);
}

/** A shipped field's name here. It differs where a user's older pack has a field of the same name. */
export const standard = (name) => (fields.has(`standard_${name}`) ? `standard_${name}` : name);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const spaced = (name) => name.replaceAll("_", " ");
export const label = (name) => fields.get(name)?.label ?? capital(spaced(name));
const lower = (text) => (/^.[A-Z]/.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1));
export const isDesign = (name) => fields.get(name)?.design ?? false;
export const designFields = () => [...fields.keys()].filter(isDesign);
export const listed = (items) => new Intl.ListFormat("en-US").format(items);
export const labels = (names) => listed(names.map((name) => lower(label(name))));
export const counted = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** The service names fields and commands for those who type them. The page shows labels in their place. */
export function plain(text) {
  const systems = fields.get("system")?.titles ?? {};
  const worded = (piece) => piece
    .replace(/\b[a-z]+(?:_[a-z0-9]+)+\b/g, (name) => lower(label(name)))
    .replace(/(?<=^|\bfor |\bsystem )[a-z]+(?:-[a-z]+)+/g, (name) => systems[name] ?? name)
    .replace("a finite number", "a number")
    .replace(" (or true or false)", "");
  // What the user typed comes between backticks, and is quoted as it stands.
  const pieces = text.replace(/; `guardspec [^`]*`[^;),]*/g, "").replace(/ \(--map "[A-Z]+="\)/, "").split("`");
  return capital(pieces.map((piece, place) => (place % 2 ? `“${piece}”` : worded(piece))).join(""));
}

export function figure(value, round = Math.round) {
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(Math.abs(value) || 1)));
  const rounded = round(Number((value * 10 ** decimals).toFixed(6))) / 10 ** decimals;
  return rounded.toLocaleString("en-US", { maximumFractionDigits: Math.min(decimals, 8) });
}

export const ratio = (value) => (Math.ceil(Number((value * 100).toFixed(7))) / 100).toFixed(2);
export const money = (value) => value.toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

const FINE_WORK = 6; // in; a smaller size that is no even sixteenth keeps its decimals

/** As a tape reads, such as 47-5/8. It rounds down, so that a spacing is never exceeded. */
export function tape(inches) {
  const count = Math.floor(inches * 16 + 1e-6);
  if (inches < 0 || (inches < FINE_WORK && Math.abs(inches * 16 - count) > 1e-6)) return figure(inches);
  let [over, under] = [count % 16, 16];
  while (over > 0 && over % 2 === 0) [over, under] = [over / 2, under / 2];
  return [(count >= 16 || over === 0) && String(Math.floor(count / 16)), over > 0 && `${over}/${under}`].filter(Boolean).join("-");
}

export function feet(length) {
  const eighths = Math.round(length * 96);
  return `${Math.floor(eighths / 96).toLocaleString("en-US")} ft${eighths % 96 ? ` ${tape((eighths % 96) / 8)} in` : ""}`;
}

function measure(name, value) {
  const unit = fields.get(name)?.unit ?? "";
  if (unit === "in") return `${tape(value)} in`;
  return unit === "ft" && value >= 0 ? feet(value) : `${figure(value, Math.floor)} ${unit}`.trim();
}

export function setting(name, value, system) {
  const field = fields.get(name);
  if (field?.type === "boolean") return String(value) === "true" ? "Yes" : "No";
  if (typeof value === "number") return measure(name, value);
  if (Array.isArray(value)) return listed(value);
  if (name === "code") return value;
  if (field?.type === "part" || field?.type === "choice") return capital(partTitles[system]?.[name]?.[value] ?? field.titles[value] ?? spaced(value));
  return field?.type === "number" && Number.isFinite(Number(value)) ? measure(name, Number(value)) : value;
}

export function cite({ document, clause, kind }) {
  const number = clause.split(".")[0];
  // A regulation's clauses begin with its own number.
  if (kind === "law" && number !== clause && document.split(" ").includes(number)) return document.replace(number, clause);
  return document + (clause ? (kind === "law" || kind === "standard" ? " " : ", ") + clause : "");
}

export function sources(list) {
  const cited = list.filter(({ kind }) => kind !== "input").map((each) => cite(each) + (each.confirmed ? "" : " (unconfirmed)"));
  return cited.length > 0 && h("small.sources", [...new Set(cited)].join("; "));
}

const VERDICTS = {
  pass: ["✓", "Pass"],
  review: ["!", "Review"],
  incomplete: ["…", "Incomplete"],
  unknown: ["?", "Unknown"],
  fail: ["✕", "Fail"],
  error: ["✕", "Not read"],
};

/** A verdict is a word and a sign, which color only repeats. A review says which kind it is. */
export function badge(verdict, reviewKind) {
  const [sign, word] = VERDICTS[verdict];
  const kind = verdict === "review" && reviewKind && (reviewKind === "scope" ? ": paperwork" : ": engineering");
  return h(`span.badge.${verdict === "error" ? "fail" : verdict}`, h("span", { "aria-hidden": "true" }, sign), word + (kind || ""));
}

export function numbers(check) {
  if (check.demand == null || check.capacity == null) return "";
  return `${figure(check.demand, Math.ceil)} of ${figure(check.capacity, Math.floor)} ${check.unit}`.trim();
}
