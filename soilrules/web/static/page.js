// The tabs, dropped files, and keeping up with the rule files.
import { refreshFiles, takeFiles } from "./files.js";
import { refreshRulebook } from "./rules.js";
import { ask, byId, element, offer, say } from "./shared.js";
import { chosenSystems, refreshTyped } from "./typed.js";

const POLL_MILLISECONDS = 2000;
const tabs = [...document.querySelectorAll("[role=tab]")];
const panelOf = (tab) => byId(tab.getAttribute("aria-controls"));

function select(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    panelOf(tab).hidden = tab !== chosen;
  }
}

tabs.forEach((tab, at) => {
  tab.addEventListener("click", () => select(tab));
  tab.addEventListener("keydown", (event) => {
    const to = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    select(tabs.at(to % tabs.length));
    tabs.at(to % tabs.length).focus();
  });
});
select(tabs[0]);

// A file may be dropped anywhere: a miss would make the browser leave the page to open it.
for (const type of ["dragover", "dragleave", "drop"]) document.addEventListener(type, (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  select(byId("tab-file"));
  byId("drop").classList.toggle("over", type === "dragover");
  if (type === "drop") takeFiles(event.dataTransfer.files);
});

function offerRulebooks(books) {
  const choice = (book) => [book.id, `${book.id}: ${book.title}`];
  const specs = [["", "Choose…"], ...books.filter((book) => book.use === "specification").map(choice)];
  for (const list of document.querySelectorAll("[data-specs]")) offer(list, specs);
  const order = ["classification", "specification", "data checks", "advice"];
  offer(byId("rulebook"), books.toSorted((a, b) => order.indexOf(a.use) - order.indexOf(b.use)).map(choice));
  const ticked = chosenSystems();
  byId("systems").replaceChildren(...books.filter((book) => book.use === "classification").map((book) => {
    const box = element("input", { type: "checkbox", value: book.id });
    box.defaultChecked = ticked.length ? ticked.includes(book.id) : book.default;
    return element("label", { class: "check" }, box, ` ${book.title}`);
  }));
}

let fingerprint, timer;
async function keepUp() {
  try {
    const status = await ask("/api/status");
    say(byId("rules-error"), status.rules_error ? `A rule file is broken, so the last good rules are still in force.\n${status.rules_error}` : "");
    if (status.rules_fingerprint !== fingerprint) {
      offerRulebooks(await ask("/api/rules"));
      fingerprint = status.rules_fingerprint;
      refreshTyped();
      refreshFiles();
      refreshRulebook();
    }
  } catch (refusal) {
    say(byId("rules-error"), refusal.message);
  }
  clearTimeout(timer);
  timer = setTimeout(keepUp, POLL_MILLISECONDS);
}
// Someone who comes back from an editor should not see the old rules' verdict.
window.addEventListener("focus", keepUp);
keepUp();
