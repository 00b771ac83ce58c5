// One typed sample or field test, and its sheet.
import { afterAPause, ask, byId, lines, newestOnly } from "./shared.js";

export const chosenSystems = () => [...byId("systems").querySelectorAll(":checked")].map((box) => box.value);

function valuesOf(form, unit = "") {
  const fields = [...form.querySelectorAll("[name]")].filter((field) => field.value.trim());
  const values = fields.map((field) => [unit && "density" in field.dataset ? `${field.name} (${unit})` : field.name, field.value]);
  for (const line of lines(form.querySelector("[data-pairs]").value)) {
    const [name, ...value] = line.split("=");
    if (!value.length) throw new Error(`"${line}" is not NAME=VALUE.`);
    values.push([name.trim(), value.join("=").trim()]);
  }
  return values;
}

function follow(id, request) {
  const form = byId(`${id}-form`), sheet = byId(`${id}-sheet`);
  const run = newestOnly(sheet, byId(`${id}-error`));
  const get = async () => {
    const body = request(form);
    if (body.values.every(([name]) => name === id)) return null;
    if (body.spec === "") throw new Error("Choose a specification.");
    return ask("/page/typed", body);
  };
  const update = () => run(get, (answer) => {
    sheet.innerHTML = answer?.html ?? "";
    byId(`${id}-said`).textContent = answer?.said ?? "";
  });
  const soon = afterAPause(update);
  for (const event of ["input", "reset"]) form.addEventListener(event, () => {
    sheet.setAttribute("aria-busy", "true");
    soon();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  return update;
}

const updateSample = follow("sample", (form) => ({ values: valuesOf(form), systems: chosenSystems() }));
const updateTest = follow("test", (form) => ({ values: valuesOf(form, byId("test-unit").value), spec: byId("test-spec").value }));

const asks = byId("test-asks"), runAsks = newestOnly(asks, document.createElement("p"));

/** Show the fields that the chosen specification needs, and keep what was typed in those that stay. */
function askForMore() {
  const spec = byId("test-spec").value;
  return runAsks(async () => spec && ask(`/page/fields?spec=${encodeURIComponent(spec)}`), (answer) => {
    const typed = new Map([...asks.elements].map((field) => [field.name, field.value]));
    asks.querySelector("div").innerHTML = answer?.html ?? "";
    for (const field of asks.elements) field.value = typed.get(field.name) ?? "";
    asks.hidden = !asks.elements.length;
    updateTest();
  });
}
byId("test-spec").addEventListener("change", askForMore);
byId("test-form").addEventListener("reset", () => {
  const kept = [byId("test-spec"), byId("test-unit")].map((select) => [select, select.value]);
  setTimeout(() => kept.forEach(([select, value]) => (select.value = value)));
});

export function refreshTyped() {
  updateSample();
  askForMore();
}
