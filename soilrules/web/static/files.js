// Files and pasted cells. The browser holds them, and sends them again with each question.
import { afterAPause, ask, badge, byId, element, items, lines, newestOnly, offer, save, say, send, table } from "./shared.js";
import { chosenSystems } from "./typed.js";

const PAGE = 100;
const NEEDS_ATTENTION = "!";
const form = byId("file-form"), results = byId("file-results"), error = byId("file-error"), charts = byId("file-charts");
const runResults = newestOnly(form.querySelector("#drop"), error);
const runCharts = newestOnly(charts, error);
let files = [], references = [], listings = [];

export const hasFiles = () => files.length > 0;

export function loaded(more = {}) {
  const body = new FormData();
  for (const [name, value] of [...new FormData(form), ...Object.entries(more)]) if (value !== "") body.append(name, value);
  for (const file of files) body.append("files", file);
  for (const file of references) body.append("proctor", file);
  for (const line of lines(byId("columns").value)) body.append("column", line);
  for (const line of lines(byId("given").value)) body.append("given", line);
  body.append("systems", chosenSystems().join(","));
  return body;
}

export function refreshFiles() {
  results.setAttribute("aria-busy", "true");
  return runResults(async () => (hasFiles() ? ask("/page/results", loaded()) : null), (answer) => {
    results.removeAttribute("aria-busy");
    results.hidden = !answer;
    if (!answer) return;
    listings = answer.listings;
    byId("file-names").textContent = files.map((file) => file.name).join(", ");
    byId("file-tally").textContent = answer.tallies.join("\n");
    byId("file-left-out").replaceChildren(...items(answer.left_out));
    byId("file-left-out").hidden = !answer.left_out.length;
    byId("file-messages").querySelector("ul").replaceChildren(...items(answer.messages));
    const states = new Set(listings.flatMap((listing) => listing.rows.map((row) => row.state)));
    offer(byId("filter-state"), [["", "every row"], [NEEDS_ATTENTION, "rows that need attention"], ...[...states].map((state) => [state, state.replace("_", " ")])]);
    showRows();
    showCharts();
  });
}

function showRows() {
  const words = byId("filter").value.toLowerCase().split(/\s+/), state = byId("filter-state").value;
  const fits = (row) => {
    const text = [...row.cells, row.remark].join(" ").toLowerCase();
    return (!state || row.state === state || (state === NEEDS_ATTENTION && row.attention)) && words.every((word) => text.includes(word));
  };
  byId("listings").replaceChildren(...listings.map((listing) => listingOf(listing, listing.rows.filter(fits))));
}

function listingOf(listing, rows) {
  const headings = listing.columns.map((column) => element("th", { scope: "col", class: column.style }, column.label));
  const box = table(listing.title, headings, []), body = box.firstChild;
  const more = element("button", { onclick: () => addRows()?.querySelector("button")?.focus() }, "Show more");
  function addRows() {
    const added = rows.slice(body.tBodies.length, body.tBodies.length + PAGE).map((row) => rowOf(listing, row));
    body.append(...added);
    more.hidden = body.tBodies.length === rows.length;
    return added[0];
  }
  addRows();
  const count = element("span", { class: "fine", role: "status" }, ` ${rows.length} of ${listing.rows.length}`);
  return element("section", {}, element("h3", {}, listing.title, count), box, more);
}

function rowOf(listing, row) {
  const cells = row.cells.map((text, at) => {
    const { style, label } = listing.columns[at];
    if (at > 0) return element("td", { class: style, "data-label": label }, style === "state" ? badge(text) : text);
    return element("th", { scope: "row", class: style }, element("button", { class: "link", onclick: () => open(listing.kind, row.number) }, text));
  });
  const remark = element("tr", { class: "aside" }, element("td"), element("td", { class: "fine", colspan: cells.length - 1 }, row.remark));
  return element("tbody", {}, element("tr", {}, ...cells), ...(row.remark ? [remark] : []));
}

const runSheet = newestOnly(byId("listings"), error);
function open(kind, row) {
  runSheet(() => ask("/page/sheet", loaded({ kind, row })), (answer) => {
    if (!answer) return error.scrollIntoView();
    byId("row-sheet").innerHTML = answer.html;
    byId("row").showModal();
    byId("row").scrollTop = 0;
  });
}

function showCharts() {
  const area = charts.querySelector(".charts");
  area.replaceChildren();
  if (!charts.open) return;
  runCharts(() => ask("/page/charts", loaded()), (answer) => area.replaceChildren(...(answer ?? []).map(({ title, address, kind, number }) => {
    const saver = (format) => element("button", {
      class: "link",
      "aria-label": `Save ${title} as ${format.toUpperCase()}`,
      onclick: (event) => download(event.target, `/api/chart/${kind}`, loaded({ number, format }), `${kind}.${format}`),
    }, format.toUpperCase());
    const picture = element("img", { src: address, alt: title });
    return element("figure", {}, picture, element("figcaption", { class: "fine" }, "Save as", ...["svg", "png", "pdf"].map(saver)));
  })));
}

async function download(button, path, body, name) {
  if (button.hasAttribute("aria-busy")) return;
  button.setAttribute("aria-busy", "true");
  try {
    save(await (await send(path, body)).blob(), name);
    say(error);
  } catch (refusal) {
    say(error, refusal.message);
  }
  button.removeAttribute("aria-busy");
}

/** Copies, since a browser refuses to send a file that has changed since it was chosen. */
async function copies(list) {
  // The server would refuse these while they were still being sent, and the browser would then lose its reason.
  const most = Number(byId("drop").dataset.megabytes);
  if ([...list].reduce((sum, file) => sum + file.size, 0) > most * 1e6) {
    say(error, `That is over ${most} MB. Use the command line, or serve with a larger --max-upload.`);
    return null;
  }
  try {
    return await Promise.all([...list].map(async (file) => new File([await file.arrayBuffer()], file.name)));
  } catch {
    say(error, "That cannot be read. Choose files, not a folder.");
    return null;
  }
}

export async function takeFiles(list) {
  const taken = await copies(list);
  if (!taken?.length) return;
  files = taken;
  byId("pasted").value = "";
  // So that choosing the same file again, after an edit, reads it again.
  byId("file-input").value = "";
  refreshFiles();
}

const stem = () => files[0].name.replace(/\.\w+$/, "");
const soon = afterAPause(refreshFiles);
byId("file-input").addEventListener("change", (event) => takeFiles(event.target.files));
byId("proctor-input").addEventListener("change", async (event) => {
  references = (await copies(event.target.files)) ?? [];
  refreshFiles();
});
form.addEventListener("input", ({ target }) => {
  if (target.id === "pasted") files = target.value.trim() ? [new File([target.value], "pasted cells")] : [];
  if (target.type !== "file" && !target.dataset.detail) soon();
});
form.addEventListener("submit", (event) => event.preventDefault());
for (const id of ["filter", "filter-state"]) byId(id).addEventListener("input", showRows);
charts.addEventListener("toggle", showCharts);
byId("systems").addEventListener("input", soon);
byId("get-workbook").addEventListener("click", (event) => download(event.target, "/api/workbook", loaded(), `${stem()} results.xlsx`));
byId("get-report").addEventListener("click", (event) => {
  const body = loaded();
  for (const field of form.querySelectorAll("[data-detail]")) if (field.value.trim()) body.append("detail", `${field.dataset.detail}=${field.value}`);
  download(event.target, "/api/report", body, `${stem()} report.html`);
});
