// Calls the service, and asks for its key when it has one.
import { h } from "./dom.js";

const KEY = "guardspec-key";
let asking = null;

export class Refusal extends Error {
  constructor(details) {
    super(details.detail);
    this.problems = details.problems ?? [];
  }
}

function askForKey() {
  const dialog = document.getElementById("key-dialog");
  const form = dialog.querySelector("form");
  if (hasKey()) document.getElementById("key-help").textContent = "That key was not accepted. Try again.";
  return new Promise((resolve, reject) => {
    form.onsubmit = (event) => {
      event.preventDefault();
      sessionStorage.setItem(KEY, form.key.value);
      form.reset();
      dialog.close();
      resolve();
    };
    dialog.oncancel = () => reject(new Error("This service needs an API key. Reload the page to enter it."));
    dialog.showModal();
  });
}

const hasKey = () => sessionStorage.getItem(KEY) !== null;

async function send(path, job) {
  const headers = hasKey() ? { "X-API-Key": sessionStorage.getItem(KEY) } : {};
  const request = job
    ? { method: "POST", body: JSON.stringify(job), headers: { ...headers, "Content-Type": "application/json" } }
    : { headers };
  const response = await fetch(`v1/${path}`, request).catch(() => {
    throw new Error("The service does not answer. Check that it is running, then try again.");
  });
  if (response.status === 401) {
    await (asking ??= askForKey().finally(() => (asking = null)));
    return send(path, job);
  }
  if (!response.ok) {
    throw new Refusal(await response.json().catch(() => ({ detail: `The service answered ${response.status}.` })));
  }
  return response;
}

/** A GET, or with a job a POST. */
export const call = async (path, job) => (await send(path, job)).json();

const remembered = new Map();
const MOST_REMEMBERED = 40;

/** For calls that record nothing, so that going back a step is immediate. */
export function recall(path, job) {
  const key = JSON.stringify([path, job]);
  if (!remembered.has(key)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.delete(remembered.keys().next().value);
    const reply = call(path, job);
    remembered.set(key, reply);
    reply.catch(() => remembered.delete(key));
  }
  return remembered.get(key);
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A plain link cannot carry the key, so the file is fetched and then saved. */
export const download = async (path, name, body) => save(await (await send(path, body)).blob(), name);
