// Check a design: one form that takes any part or value, and every failure with its nearest fix.
import { given, keep, link, only, without } from "./address.js";
import { call, recall } from "./api.js";
import { announce, fill, h, title } from "./dom.js";
import { field, grid, jobForm, labeled, option, showWhatApplies, submitRow, textBox, valuesOf } from "./inputs.js";
import { conditions, drawing, findings, fixRow, packageButton, parts, quantities, recordLink, smallPrint, verdictBanner, verdictWords, withStatus } from "./outcome.js";
import { known, section, siteFields, siteSections } from "./site.js";
import { designFields, fields, label, labels, setting, standard } from "./words.js";

// These decide which other design fields there are.
const SHAPING = ["code", "use", "substrate", "weather", "system", "mount", "infill"];
const STAIR = ["riser", "tread"];

function designBox({ field: name, options, takes_sections, required }, values) {
  const blank = required ? "Choose…" : "Not given";
  const choices = options.map((value) => [value, setting(name, value, values.system)]);
  if (!takes_sections) return field(name, values, { choices, blank, ...(options.length > 0 && { help: "" }) });
  return labeled(name, label(name), `Type any size${options.length > 0 ? `, such as ${options.find((each) => /\d/.test(each)) ?? options[0]}, or pick one` : ""}.`, (attributes) => [
    textBox({ ...attributes, value: values[name], list: `${attributes.id}-sizes` }),
    h("datalist", { id: `${attributes.id}-sizes` }, choices.map(([value, text]) => option(value, text))),
  ]);
}

/** The chosen system's own fields. One that has a value stays, so that nothing typed is dropped unseen. */
async function designBoxes(values) {
  if (!values.system) return { boxes: [], site: siteFields() };
  const form = await recall("wizard/form", only(values, SHAPING)).catch(() => recall("wizard/form", only(values, ["system"])));
  const listed = form.design.map((each) => each.field);
  const kept = designFields().filter((name) => name !== "system" && name in values && !listed.includes(name));
  const boxes = [...form.design.map((each) => designBox(each, values)), ...kept.map((name) => field(name, values, { choices: [] }))];
  return { boxes, site: form.site };
}

function outcome(result, apply) {
  const { design, answers, remedies, fixes } = result;
  const [heading, sentence] = verdictWords(result);
  const row = (fix) => fixRow(fix, apply);
  const otherwise = fixes.length > 0 ? "No single change meets this check. See the changes for the whole design, below." : "No nearby change meets this check. Try another mount or system.";
  const fixOf = ({ id }) => (remedies[id]?.length > 0 ? remedies[id].map(row) : h("p.help", otherwise));
  const filledIn = Object.keys(design).filter((name) => !(name in answers));
  return [
    h("section.card",
      verdictBanner(result.verdict, h("h2", { tabindex: -1 }, heading), sentence,
        filledIn.length > 0 && `The form does not give the ${labels(filledIn)}. The check used what is listed under “${setting("system", design.system ?? "The design")}”, so compare that with the drawings.`),
      findings("Failures", withStatus(result, "fail"), fixOf),
      fixes.length > 0 && h("div.part.whole-fixes", h("h3", "Changes that fix the whole design"), fixes.map(row)),
      findings("To be reviewed", withStatus(result, "review")),
      h("div.actions", packageButton(result.decision_id), recordLink(result.decision_id))),
    design.system && h("section.card", h("h2", setting("system", design.system)), drawing(result.elevation), parts(result),
      conditions(result), result.verdict !== "fail" && quantities(result), smallPrint(result)),
  ];
}

export async function checkView(answers) {
  const asking = h("section.card");
  const results = h("div.stack.results", h("section.card.waiting", h("p.help", "The verdict, and every failure with its nearest fix, will appear here.")));

  async function draw(values) {
    const site = siteSections(without(values, designFields()), ["use", "occupancy"], known(["name", "height", "length", "legs", ...STAIR]));
    const own = h("div.contents");
    let shown = Promise.resolve();
    const showDesign = async (current) => {
      const { boxes, site: read } = await designBoxes(current);
      const focused = own.contains(document.activeElement) && document.activeElement.name;
      const typed = own.hasChildNodes() && current.system === own.dataset.system ? valuesOf(form) : {};
      fill(own, boxes);
      // What was typed while the service answered.
      for (const box of own.querySelectorAll("[name]")) box.value = typed[box.name] ?? box.value;
      own.dataset.system = current.system;
      if (focused) form.elements[focused]?.focus();
      site.offer(read);
    };
    const submit = async () => {
      await shown;
      const job = valuesOf(form);
      keep("check", job);
      document.querySelector("nav [data-view=check]").href = link("check", job);
      results.classList.add("stale");
      const result = await call("wizard/check", job);
      site.reveal(result.missing.filter((name) => !fields.get(name)?.design));
      fill(results, outcome(result, (change) => draw(given({ ...job, ...change })).then((next) => next.requestSubmit())));
      results.classList.remove("stale");
      results.querySelector("h2").focus({ preventScroll: true });
      results.scrollIntoView();
      announce(results.querySelector("[data-announce]").textContent);
    };
    const form = jobForm(submit,
      site.leading,
      section("The run", grid(field("height", values), field("length", values, { help: "End to end, measured level." }),
        field(standard("legs"), values, { help: "For a run that turns corners, such as 4 ft, 12 ft, 4 ft." }),
        field("name", values, { help: "It is printed in the package." }),
        known(STAIR).map((name) => field(name, values, { help: "On a stair only." })))),
      section("The design", grid(field("system", values, { required: true, help: "For a shop-built or site-built guard, choose its material." }), own)),
      site.trailing, submitRow("Check this design"));
    form.addEventListener("change", ({ target }) => {
      if (results.querySelector(".verdict")) results.classList.add("stale");
      if (!SHAPING.includes(target.name)) return;
      // Parts belong to their system, so they go with it.
      if (target.name === "system") fill(own);
      shown = shown.then(() => showDesign(valuesOf(form))).catch(() => {});
    });
    await showDesign(values).catch(() => {}); // a link's unknown system is refused when the form is sent
    showWhatApplies(form);
    fill(asking, title("Check a design"), h("p.help", "Enter the design as it is drawn, whether or not it looks right. Leave out what the drawings do not give."), form);
    return form;
  }

  const values = given(answers);
  await draw("legs" in values ? without(values, ["length"]) : values);
  return h("div.check", asking, results);
}
