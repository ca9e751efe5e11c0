// A judged design, as every view shows it: the verdict, the drawing, the parts, the conditions and the quantities.
import { link, without } from "./address.js";
import { download } from "./api.js";
import { button, folded, h, table } from "./dom.js";
import { siteLabel } from "./site.js";
import { action } from "./trouble.js";
import { badge, capital, counted, figure, isDesign, label, labels, numbers, plain, ratio, setting, sources } from "./words.js";

const REVIEWS = {
  scope: ["Needs review: paperwork", "The design is strong enough by every calculation, but the manufacturer's report does not cover this code or case. Ask the manufacturer or an engineer for a letter."],
  unchecked: ["Needs review: engineering", "One part is not calculated here, so an engineer or its supplier must show that it is strong enough."],
  engineering: ["Needs review: engineering", "A calculation that rests on judgment is not met, so an engineer must resolve it before this is built."],
};

/** The gravest kind among the checks that need review. */
export const reviewKind = ({ open_checks }) =>
  Object.keys(REVIEWS).findLast((kind) => open_checks.some((check) => check.status === "review" && (check.review_kind ?? "engineering") === kind));

/** Where several editions are checked, each repeats a finding. It is listed once, with the clause of each. */
function distinct(checks) {
  const found = new Map();
  for (const check of checks) {
    const key = JSON.stringify([check.id.split("@")[0], check.status, check.demand, check.capacity]);
    found.set(key, { ...(found.get(key) ?? check), sources: [...(found.get(key)?.sources ?? []), ...check.sources] });
  }
  return [...found.values()];
}

export const withStatus = (option, status) => distinct(option.open_checks.filter((check) => check.status === status));

/** A heading and a sentence. */
export function verdictWords(option) {
  if (option.verdict === "pass") return ["Passes", "This design meets every check, provided that it is built to the conditions below."];
  if (option.verdict === "review") return REVIEWS[reviewKind(option)];
  if (option.verdict === "incomplete") return ["More is needed", `Nothing fails so far. To finish the check, give the ${labels(option.missing)}.`];
  const unchecked = option.missing.length > 0 ? ` Other checks still need the ${labels(option.missing)}.` : "";
  return ["Does not pass", `This design fails ${counted(withStatus(option, "fail").length, "check")}.${unchecked}`];
}

export const verdictBanner = (verdict, heading, ...children) =>
  h(`div.verdict.${verdict}`, { "data-announce": true }, heading, " ", children.filter(Boolean).map((child) => h("p", child)));

export const drawing = (svg) => h("figure.drawing", new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);

export const facts = (job, system = job.system) =>
  h("dl.facts", Object.entries(job).map(([name, value]) => h("div", h("dt", siteLabel(name)), h("dd", setting(name, value, system)))));

/** A fraction stays on one line. */
const unbroken = (text) => text.split(/(\d+-\d+\/\d+)/).map((piece, place) => (place % 2 ? h("span.ratio", piece) : piece));

/** A part's name, with its sizes beneath. */
function detail({ label: name, value }) {
  const [, text, sizes] = value.match(/^([^(]+) \((.*)\)$/) ?? [null, value];
  return h("div", h("dt", name), h("dd", unbroken(capital(text)), sizes && h("small", unbroken(capital(sizes)))));
}

/** A record of release 0.1.0 has no words of its own. */
export const parts = ({ design, details }) =>
  details ? h("dl.facts", details.filter((each) => each.label !== label("system")).map(detail)) : facts(without(design, ["system"]), design.system);

const LEADING_FIELDS = ["mount", "infill", "glass", "post", "shoe", "top_rail", "post_spacing"];

/** A rejected design has no summary of its own. */
export const designInBrief = ({ design, summary }) =>
  summary ?? [
    setting("system", design.system),
    h("small", LEADING_FIELDS.filter((name) => name in design).map((name) => `${label(name)}: ${setting(name, design[name])}`).join("; ")),
  ];

/** A design in brief, with whatever sets it apart from the `others` that read the same. */
export function designAmong(option, others) {
  const twins = others.filter((each) => each.summary === option.summary);
  const differs = (own) => twins.some(({ details }) => !details.some((each) => each.label === own.label && each.value === own.value));
  return [option.summary, h("small", option.details.filter(differs).map((each) => `${each.label}: ${each.value}`).join("; "))];
}

const changesSite = ({ change }) => !Object.keys(change).every((name) => isDesign(name) || name === "height");

/** `apply(change)` makes the change. */
export const fixRow = (fix, apply) =>
  h("div.fix",
    h("span", plain(fix.message), changesSite(fix) && h("small", "Apply this only if it will be true on site.")),
    button("quiet", "Apply", () => apply(fix.change), { "aria-label": `Apply: ${plain(fix.message)}` }));

/** One check that does not pass, with its figures and its clause. `fix` is what to show as its nearest fix. */
function finding(check, fix) {
  const row = (term, detail) => detail && h("div", h("dt", term), h("dd", detail));
  const amount = (value, round) => value != null && `${figure(value, round)} ${check.unit}`.trim();
  return h(`li.finding.${check.status}`,
    h("p", badge(check.status, check.review_kind), " ", plain(check.message)),
    h("dl.figures", row("Demand", amount(check.demand, Math.ceil)), row("Capacity", amount(check.capacity, Math.floor)),
      row("Ratio", check.ratio != null && ratio(check.ratio)), row("Clause", sources(check.sources))),
    fix && h("div.nearest", h("b", "Nearest fix"), fix));
}

export const findings = (heading, checks, fixOf = () => null) =>
  checks.length > 0 && h("div.part", h("h3", heading), h("ul.findings", checks.map((check) => finding(check, fixOf(check)))));

export const amountText = ({ amount, unit }) =>
  amount === null ? "Needs the length" : `${figure(amount, Math.ceil)}${unit === "each" ? "" : ` ${unit}`}`;

export const quantities = (option, note) =>
  option.quantities.length > 0 && h("div.part.quantities", h("h3", "Quantities", note && h("small", note)),
    table(["Item", "Amount", "Size"], option.quantities.map((each) => [capital(each.item), amountText(each), each.size])));

const texts = (list) => [...new Set(list)].map(plain);

/** Those that were just listed for the design `above` are folded away. */
export function conditions(option, above) {
  return [["Conditions", "conditions"], ["Cautions", "cautions"]].map(([heading, kind]) => {
    const [repeated, own] = [true, false].map((wanted) => texts(option[kind].filter((text) => (above?.[kind].includes(text) ?? false) === wanted)));
    return option[kind].length > 0 && h("div.part", h("h3", heading), own.length > 0 && h("ul.notes", own.map((text) => h("li", unbroken(text)))),
      folded(`${heading} that also apply here, as listed above`, repeated));
  });
}

function erratum({ at, printed, recomputed, finding: found }) {
  const figures = [printed && `printed ${printed}`, recomputed && `recomputed ${recomputed}`].filter(Boolean).join(", ");
  return [h("b", `${capital(at)}. `), plain(found), figures && h("small", capital(figures))];
}

function everyCheck(checks) {
  const rows = distinct(checks).map((check) => [
    [plain(check.title), sources(check.sources)], numbers(check), check.ratio === null ? "" : ratio(check.ratio), badge(check.status),
  ]);
  return h("details.fold.checks", h("summary", "Every check", h("span.count", rows.length)),
    table(["Check", "Demand and capacity", "Ratio", "Result"], rows));
}

export const smallPrint = (option) =>
  h("div.part",
    folded("What was not checked", texts(option.not_checked)),
    folded("What was assumed", texts(option.assumptions)),
    option.checks && everyCheck(option.checks),
    folded("Errors in the manufacturer's report, from a model-compiled recomputation", option.errata.map(erratum)),
    folded("Values not confirmed against their source", texts(option.unconfirmed)));

export const packageButton = (id, { kind = "primary", text = "Download the calculation package", option = 1, format = "pdf" } = {}) =>
  action(kind, text, () => download(`decisions/${id}/report?format=${format}&option=${option}`, `guardspec-${id}.${format}`));

export const recordLink = (id) => h("a", { href: link("decision", { id }) }, "See it in the audit trail");
