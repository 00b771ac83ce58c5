// The API page's "Try it" boxes.
import { ask, say } from "./shared.js";

for (const form of document.querySelectorAll("form[data-path]")) form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const answer = form.querySelector("pre");
  try {
    say(answer, JSON.stringify(await ask(form.dataset.path, JSON.parse(form.querySelector("textarea").value)), null, 2));
  } catch (refusal) {
    say(answer, refusal.message);
  }
});
