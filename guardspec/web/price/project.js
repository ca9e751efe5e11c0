// The project being priced. It is kept until the tab is closed, and the service keeps none of its files.
import { given, only, without } from "../address.js";
import { feet, standard } from "../words.js";

const KEY = "guardspec-project";
const MOST_FILE_BYTES = 2 * 2 ** 20;
// What differs from one typed run to the next. The rest is said once, for the whole site.
export const RUN_FIELDS = ["name", "legs", "quantity", "height", "riser", "tread"];

const blank = () => ({
  source: "typed", runs: [{}], file: null, map: {}, confirmed: false, site: {}, priceFile: null, typedPrices: {}, oneSystem: false,
});

export const project = { ...blank(), ...JSON.parse(sessionStorage.getItem(KEY)) };

export function update(changes) {
  Object.assign(project, changes);
  try {
    sessionStorage.setItem(KEY, JSON.stringify(project));
  } catch {
    sessionStorage.removeItem(KEY); // too large to keep, so it lasts until the page is reloaded
  }
}

export const clearProject = () => update(blank());

/** Starts from the jobs of "Design a guard". The prices that were given before are kept. */
export function startProject(jobs, chosen) {
  const runs = jobs.map((job) => ({
    ...Object.fromEntries(RUN_FIELDS.map((name) => [name, job[standard(name)]])),
    legs: job[standard("legs")] ?? (job.length && feet(job.length)),
  }));
  const site = without(jobs[0], [...RUN_FIELDS.map(standard), "length", ...(jobs[0].use === "stair_guard" ? ["use"] : []), ...chosen.dropped]);
  update({ ...blank(), ...only(project, ["priceFile", "typedPrices"]), runs, site: { ...site, ...chosen.kept, code: [site.code].flat().join(", ") } });
}

export const typedRuns = () => project.runs.map(given).filter((run) => Object.keys(run).length > 0);

/** The runs, as the service takes them. A single leg is read as a plain length. */
export const runsBody = () =>
  project.source === "file"
    ? { file: project.file, map: project.map }
    : { runs: typedRuns().map((run, place) => Object.fromEntries(Object.entries({ name: `Run ${place + 1}`, ...run }).map(([name, value]) => [standard(name), value]))) };

export function uploaded(file) {
  if (file.size > MOST_FILE_BYTES) return Promise.reject(new Error(`${file.name} is larger than 2 MB. Save only the sheet that you need, and try again.`));
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: reader.result.includes("base64,") ? reader.result : "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be opened. Close it in any other program, and try again.`));
    reader.readAsDataURL(file);
  });
}
