// Price a project: the runs, what they have in common, the prices, and then the verdicts and totals.
import { given, go } from "../address.js";
import { call, recall, Refusal } from "../api.js";
import { announce, button, fill, h, title } from "../dom.js";
import { jobForm, radios, submitRow, tick, valuesOf } from "../inputs.js";
import { known, section, siteSections } from "../site.js";
import { load, problemText } from "../trouble.js";
import { counted, plain } from "../words.js";
import { clearProject, project, RUN_FIELDS, runsBody, typedRuns, update, uploaded } from "./project.js";
import { fileBox, runBoxName, schedulePreview, typedTable, upload } from "./runs.js";
import { pricedProject } from "./totals.js";

const SOURCES = [["typed", "Type the runs"], ["file", "Upload a schedule"]];
const PROBLEMS_SHOWN = 6;
// The last result, kept while its project stands, so that a visit to one of its runs loses nothing.
let last = null;

const priceList = () => recall("prices", { price_file: project.priceFile });

async function pricesBody() {
  const typed = Object.entries(given(project.typedPrices)).map(([item, text]) => {
    if (!/^\$?\s*(\d{1,3}(,\d{3})+|\d*)(\.\d*)?$/.test(text) || !/\d/.test(text)) throw new Error(`“${text}” is not a price. Type a number, such as 12.50.`);
    return [item, Number(text.replace(/[$,\s]/g, ""))];
  });
  if (typed.length === 0) return project.priceFile ? { price_file: project.priceFile } : {};
  return { prices: { ...(project.priceFile && (await priceList()).prices), ...Object.fromEntries(typed) } };
}

function priceSection(changed) {
  const note = h("div");
  const draw = async () => {
    if (!project.priceFile) return null;
    const name = project.priceFile.name;
    const { prices, notices, warnings } = await priceList().catch((error) => {
      changed({ priceFile: null });
      throw error;
    });
    const remove = () => (changed({ priceFile: null }), fill(note));
    return [h("p", `${name} has ${counted(Object.keys(prices).length, "price")}. `, button("link", "Remove it", remove)), warnings.map((each) => h("p.warning", plain(each))), notices.map((each) => h("small", plain(each)))];
  };
  const take = (file) => load(note, async () => (changed({ priceFile: await uploaded(file), typedPrices: {} }), draw()));
  load(note, draw);
  return section("Prices",
    fileBox("price_list", "Price list", "Optional: an Excel or CSV file with columns headed Item and Price. You can also type prices beside the totals.", take), note);
}

/** Stops before anything is recorded, unless it is only some rows of a file that are at fault. */
function refuseBadRuns({ problems, runs }, site) {
  const bad = runs.filter((run) => run.problems.length > 0);
  const shared = bad[0]?.problems.filter(({ field }) => field in site) ?? [];
  if (problems.length + shared.length > 0) throw new Refusal({ problems: [...problems, ...shared] });
  if (bad.length === 0 || (project.source === "file" && bad.length < runs.length)) return;
  const lines = bad.flatMap((run) => run.problems.map((problem) => `${run.name || `Row ${run.row}`}. ${problemText(problem, runBoxName(problem.field))}`));
  throw new Error(lines.slice(0, PROBLEMS_SHOWN).join("\n"));
}

export async function priceView() {
  const [runsHolder, siteHolder, results] = [h("div.stack"), h("div"), h("div.stack.results")];
  let siteTurn = 0;
  let reveal = () => {};
  const changed = (changes, columnsChanged) => {
    update(changes);
    results.classList.add("stale");
    if (columnsChanged) drawSite();
  };
  const work = async () => {
    if (project.source === "typed" && typedRuns().length === 0) throw new Error("Add at least one run, with its length and height.");
    const site = valuesOf(siteHolder.querySelector("form"));
    delete site.one_system;
    const body = { ...runsBody(), fields: site, ...(await pricesBody()) };
    refuseBadRuns(await call("schedule/preview", body), site);
    const schedule = await call("schedule?workbook=true", { ...body, one_product: project.oneSystem });
    last = { schedule, of: JSON.stringify(project) };
    reveal(schedule.runs.flatMap(({ missing }) => missing));
    fill(results, pricedProject(schedule, work));
    results.classList.remove("stale");
    results.querySelector("h2").focus({ preventScroll: true });
    results.scrollIntoView();
    announce(results.querySelector("[data-announce]").textContent);
  };

  async function drawSite() {
    const mine = ++siteTurn;
    const fromFile = project.source === "file";
    if (fromFile && !project.confirmed) return fill(siteHolder);
    const supplied = fromFile ? (await schedulePreview()).columns.map(({ field }) => field).filter(Boolean) : known(RUN_FIELDS);
    if (mine !== siteTurn) return;
    const site = siteSections(project.site, ["style", "system", "occupancy", "height"], [...supplied, "length", ...known(["legs"])]);
    const form = jobForm(work, site.leading, site.trailing, priceSection(changed),
      tick("one_system", "Use one system for the whole project", project.oneSystem), submitRow("Get verdicts and totals"));
    form.addEventListener("change", () => {
      const { one_system, ...values } = valuesOf(form);
      changed({ site: values, oneSystem: Boolean(one_system) });
    });
    reveal = site.reveal;
    fill(siteHolder, h("section.card", h("h2", "What the runs have in common"), fromFile && h("p.help", "What your schedule already gives is not asked again."), form));
  }

  const drawRuns = () => fill(runsHolder, project.source === "file" ? upload(changed) : typedTable(changed));
  const source = radios("source", "The runs", SOURCES, project.source);
  source.onchange = ({ target }) => (changed({ source: target.value }, true), drawRuns());
  drawRuns();
  await drawSite().catch(() => update({ confirmed: false }));
  if (last?.of === JSON.stringify(project)) {
    fill(results, pricedProject(last.schedule, work));
    results.querySelector("h2").setAttribute("data-resume", "");
  }
  return h("div.stack.price",
    h("section.card", h("header", title("Price a project"), button("link", "Start again", () => (clearProject(), go("price")))), source, runsHolder),
    siteHolder, results);
}
