// The project's runs: typed in, or uploaded as a schedule whose columns are then confirmed.
import { recall } from "../api.js";
import { button, fill, folded, h, table } from "../dom.js";
import { dropdown, labeled, textBox } from "../inputs.js";
import { errorBox, load, problemText } from "../trouble.js";
import { counted, feet, fields, label, plain } from "../words.js";
import { project, RUN_FIELDS, runsBody, uploaded } from "./project.js";

const HEADINGS = { name: "Name", legs: "Length", quantity: "How many", height: "Height", riser: "Stair riser", tread: "Stair tread" };
const UNITS = { legs: "ft", height: "in", riser: "in", tread: "in" };
const LENGTH_UNITS = ["ft", "in", "m", "cm", "mm"];
const NOT_READ = "-";

export const runBoxName = (field) => HEADINGS[field === "length" ? "legs" : field];

export function typedTable(changed) {
  const holder = h("div.typed-runs");
  const draw = () => {
    const box = (run, place) => (name) =>
      textBox({
        value: run[name], "aria-label": `${HEADINGS[name]} of run ${place + 1}`, placeholder: { name: `Run ${place + 1}`, quantity: 1 }[name],
        oninput: ({ target }) => {
          run[name] = target.value.trim();
          changed({});
        },
      }, UNITS[name]);
    const remove = (place) => () => {
      changed({ runs: project.runs.toSpliced(place, 1) });
      draw();
      holder.querySelector(".add").focus();
    };
    const add = () => {
      changed({ runs: [...project.runs, { height: project.runs.at(-1)?.height }] });
      draw();
      holder.querySelector("tbody tr:last-child input").focus();
    };
    fill(holder,
      table([...Object.values(HEADINGS), ""], project.runs.map((run, place) =>
        [...RUN_FIELDS.map(box(run, place)), button("link", "Remove", remove(place), { "aria-label": `Remove run ${place + 1}` })])),
      h("small", "For a run that turns corners, type each leg: 4 + 12 + 4. A stair's length is measured level."),
      button("quiet.add", "Add a run", add));
  };
  draw();
  return holder;
}

export const fileBox = (name, text, help, take) =>
  labeled(name, text, help, (attributes) =>
    h("input", { ...attributes, name: null, type: "file", accept: ".xlsx,.xlsm,.csv,.tsv,.txt", onchange: ({ target }) => target.files[0] && take(target.files[0]) }));

/** What the service makes of the schedule. It reads a row only under a code, and any will do for that. */
export const schedulePreview = () => recall("schedule/preview", { ...runsBody(), fields: { code: fields.get("code").options[0] } });

function columnRow(column, remap) {
  const likely = [...new Set([column.field, ...column.suggestions])].filter((name) => fields.has(name));
  const others = [...fields.keys()].filter((name) => !likely.includes(name)).sort((one, other) => label(one).localeCompare(label(other)));
  const choices = [[NOT_READ, "Not used"], ...[...likely, ...others].map((name) => [name, label(name)])];
  const unsettled = column.status === "unsettled";
  // An unsettled column may lack only its unit.
  const field = column.field ?? project.map[column.column]?.split(" ")[0] ?? (column.suggestions.length === 1 ? column.suggestions[0] : null);
  const holds = ({ target }) => remap(column, target.value === NOT_READ ? null : target.value);
  const what = dropdown({ "aria-label": `What ${column.heading} holds`, "data-column": column.column, onchange: holds },
    choices, unsettled ? project.map[column.column] : column.field ?? NOT_READ, unsettled ? "Choose…" : null);
  const inUnit = ({ target }) => remap(column, `${field} (${target.value})`);
  const unit = (column.unit || unsettled) && ["ft", "in"].includes(fields.get(field)?.unit)
    ? dropdown({ "aria-label": `Unit of ${column.heading}`, onchange: inUnit }, LENGTH_UNITS.map((each) => [each, each]), unsettled ? "" : column.unit, unsettled ? "Choose…" : null)
    : column.unit;
  // The service's note ends with what to type on the command line, which the lists here replace.
  const note = column.note && h(unsettled ? "p.error" : "small", plain((unsettled ? "This column " : "") + column.note.split("Rename it or map it")[0]));
  return [[h("b", column.heading), h("small", column.samples.join(", "))], [what, note], unit];
}

export function upload(changed) {
  const columns = h("div.stack.columns");
  const redraw = async (changes, focus) => {
    changed(changes, true);
    await load(columns, drawColumns);
    if (focus) columns.querySelector(focus)?.focus();
  };
  const remap = (column, field) => redraw({ map: { ...project.map, [column.column]: field }, confirmed: false }, `[data-column="${column.column}"]`);
  async function drawColumns() {
    if (!project.file) return null;
    const preview = await schedulePreview();
    const found = `${project.file.name} has ${counted(preview.runs.length, "run")}${preview.total_length ? `, totaling ${feet(preview.total_length)}` : ""}.`;
    if (project.confirmed) return h("p", found, " Its columns are confirmed. ", button("link", "Change the columns", () => redraw({ confirmed: false }, "select")));
    const unsettled = preview.columns.some(({ status }) => status === "unsettled");
    const sheet = ({ target }) => redraw({ file: { ...project.file, sheet: target.value }, map: {} }, "select");
    return [
      h("h3", "Confirm the columns"),
      preview.sheets.length > 1 && labeled("sheet", "Sheet", "", (each) => dropdown({ ...each, onchange: sheet }, preview.sheets.map((name) => [name, name]), preview.sheet)),
      table(["Your column", "What it holds", "Unit of plain numbers"], preview.columns.map((column) => columnRow(column, remap))),
      h("p", found),
      preview.warnings.map((warning) => h("p.warning", plain(warning))),
      !unsettled && preview.problems.map((problem) => h("p.error", problemText(problem))),
      !unsettled && folded("Rows that cannot be read", preview.runs.flatMap(({ row, problems }) => problems.map((each) => `Row ${row}. ${problemText(each)}`)), true),
      folded("Rows that are not runs", preview.skipped.map(({ row, reason, text }) => [`Row ${row} is ${reason}.`, h("small", text)]), true),
      h("div.actions", button("primary", "These columns are right", () => redraw({ confirmed: true }, "button"), { disabled: !preview.runs.length || preview.problems.length > 0 || unsettled }),
        unsettled && h("span.help", "Say what each marked column holds first.")),
    ];
  }
  const take = (file) => uploaded(file).then((read) => redraw({ file: read, map: {}, confirmed: false }), (error) => fill(columns, errorBox(error)));
  load(columns, drawColumns);
  return [fileBox("schedule", "Schedule", "An Excel workbook or a CSV file, with one row for each run. Exports from Revit and Bluebeam will do.", take), columns];
}
