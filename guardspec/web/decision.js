// One decision, as it was recorded.
import { link, without } from "./address.js";
import { call } from "./api.js";
import { card, h, table, title } from "./dom.js";
import { conditions, designInBrief, facts, findings, packageButton, parts, quantities, reviewKind, smallPrint, withStatus } from "./outcome.js";
import { moment, standing } from "./trail.js";
import { load } from "./trouble.js";
import { badge, plain, setting, sources } from "./words.js";

const CAUSE_HEADINGS = ["Cause", "Options", "The one that came nearest", ""];
const CAUSES_SHOWN = 8;

async function rejections(id) {
  const { causes, matched, rejected } = await call(`decisions/${id}/why?limit=0`);
  const rows = causes.map(({ id: rule, status, count, design, failure }) => [
    [badge(status), " ", plain(failure.message), sources(failure.sources)],
    count.toLocaleString("en-US"),
    designInBrief({ design }),
    h("a", { href: link("trail", { rejected_by: rule }) }, "Other decisions with this cause"),
  ]);
  const rest = rows.slice(CAUSES_SHOWN);
  return rows.length > 0 && card("Why options were rejected",
    h("p.help", `${rejected.toLocaleString("en-US")} of ${matched.toLocaleString("en-US")} were rejected. The figures are as they were recorded.`),
    table(CAUSE_HEADINGS, rows.slice(0, CAUSES_SHOWN)),
    rest.length > 0 && h("details.fold", h("summary", "Further causes", h("span.count", rest.length)), table(CAUSE_HEADINGS, rest)));
}

const design = (option) =>
  card(option.design.system ? setting("system", option.design.system) : "The design", parts(option),
    findings("Failures", withStatus(option, "fail")), findings("To be reviewed", withStatus(option, "review")),
    conditions(option), quantities(option), smallPrint(option));

function recorded(id, result) {
  if (!result.options) return design(result);
  if (result.options.length === 0) return card("No design passes", result.blockers.map(({ message }) => h("p", plain(message))));
  const rows = result.options.map((option, place) => [
    designInBrief(option), badge(option.verdict, reviewKind(option)), packageButton(id, { kind: "quiet", text: "Package", option: place + 1 }),
  ]);
  const changes = result.blockers.map(({ message }) => h("p", plain(message)));
  return [design(result.options[0]), ...(changes.length > 0 ? [card("What to change", changes)] : []), card("Options", table(["Design", "Verdict", ""], rows))];
}

export async function decisionView(answers) {
  const decision = await call(`decisions/${encodeURIComponent(answers.id ?? "last")}`);
  const { decision_id: id, intact, job, result } = decision;
  const rejected = h("div");
  if (intact && decision.command === "configure") await load(rejected, () => rejections(id));
  const reopened = decision.command === "check" ? "check" : "design";
  return h("div.stack.decision",
    h("section.card",
      h("header", title(decision.name || "Unnamed run"), standing(decision)),
      h("p.help", "Record ", h("span.id", id), `, ${moment(decision.created_at)}, on version `, h("span.id", decision.kb_version), " of the rules"),
      job && facts(without(job, ["name", ...Object.keys(result?.design ?? {})]), job.system),
      intact && h("div.actions", packageButton(id), packageButton(id, { kind: "quiet", text: "As a web page", format: "html" }),
        h("a", { href: link(reopened, job) }, "Open it to make changes"))),
    intact && [recorded(id, result), rejected]);
}
