// Read a rulebook, and try an edited copy. The copy lives in the browser alone.
import { loaded } from "./files.js";
import { ask, byId, element, items, newestOnly, save, table } from "./shared.js";

const chosen = byId("rulebook"), editor = byId("editor"), changes = byId("changes"), error = byId("try-error");
const runView = newestOnly(byId("rulebook-view"), error), runTry = newestOnly(changes, error);
// Each rulebook's edits outlast a change of rulebook, and a change of the file on disk.
const drafts = new Map();
let original = "";

export function refreshRulebook() {
  const id = chosen.value;
  return runView(() => ask(`/page/rulebook?id=${encodeURIComponent(id)}`), (answer) => {
    byId("rulebook-view").innerHTML = answer?.html ?? "";
    original = answer?.text ?? "";
    editor.value = drafts.get(id) ?? original;
    changes.replaceChildren();
  });
}

function rowsOf({ rows, compared }) {
  if (!compared) return [element("p", { class: "fine" }, "Load samples or tests on the Files tab to see which of them change.")];
  const count = element("h3", {}, `${rows.length || "No"} ${rows.length > 1 ? "results change" : "result changes"} in the ${compared} loaded rows`);
  const cells = (tag, texts) => texts.map((text) => element(tag, {}, text));
  const bodies = rows.map((row) => element("tbody", {}, element("tr", {}, ...cells("td", [row.name, row.old, row.new]))));
  return rows.length ? [count, table("Rows that change", cells("th", ["Name", "Now", "With your copy"]), bodies)] : [count];
}

function trialOf(trial) {
  const { findings, example } = trial;
  return [
    ...(findings.length ? [element("ul", { class: "remarks incomplete" }, ...items(findings))] : []),
    element("ul", {}, ...items(trial.changes.length ? trial.changes : ["No rule changed."])),
    ...(example ? [element("p", {}, `For example, with ${example.soil}: `, element("b", {}, example.old), " becomes ", element("b", {}, example.new), ".")] : []),
    ...rowsOf(trial),
  ];
}

const copy = () => new File([editor.value], `${chosen.value}.yaml`, { type: "application/yaml" });

byId("try").addEventListener("click", () => runTry(() => ask("/api/try", loaded({ rulebook: copy(), replaces: chosen.value })), (answer) => {
  changes.replaceChildren(...(answer ? trialOf(answer) : []));
}));
byId("get-rulebook").addEventListener("click", () => save(copy(), copy().name));
byId("revert").addEventListener("click", () => {
  drafts.delete(chosen.value);
  refreshRulebook();
});
editor.addEventListener("input", () => {
  if (editor.value === original) drafts.delete(chosen.value);
  else drafts.set(chosen.value, editor.value);
});
chosen.addEventListener("change", refreshRulebook);
