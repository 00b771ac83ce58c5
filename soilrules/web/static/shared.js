// Talking to the server, and building the page. Text from a user only ever goes in as a text node.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

export const badge = (state) => element("span", { class: `badge ${state.replace(/[ _]/g, "-")}` }, state.replace("_", " "));
export const items = (texts) => texts.map((text) => element("li", {}, text));

export function table(title, headings, bodies) {
  const head = element("thead", {}, element("tr", {}, ...headings));
  return element("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": title },
    element("table", { class: "list" }, head, ...bodies));
}

/** GET, or POST a form or an object. A refusal is thrown in the server's own words. */
export async function send(path, body) {
  const asJson = body && !(body instanceof FormData);
  const options = asJson ? { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } } : { body };
  const response = await fetch(path, { method: body ? "POST" : "GET", ...options }).catch(() => {
    throw new Error("The server does not answer. Check that soilrules serve is still running.");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ error: `The server failed (${response.status}). See its terminal.` }));
  throw new Error(refusal.error);
}

export const ask = async (path, body) => (await send(path, body)).json();

export function say(box, text = "") {
  if (box.textContent !== text) box.textContent = text;
  box.hidden = !text;
}

/** Makes `run(get, show)`, which shows only the newest request's answer. On an error, `show` gets null. */
export function newestOnly(area, errorBox) {
  let newest = 0;
  return async (get, show) => {
    const mine = ++newest;
    area.setAttribute("aria-busy", "true");
    const [answer, error] = await get().then((found) => [found, ""], (refusal) => [null, refusal.message]);
    if (mine !== newest) return;
    area.removeAttribute("aria-busy");
    say(errorBox, error);
    show(answer);
  };
}

export function afterAPause(action, milliseconds = 250) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

export function save(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const lines = (text) => text.split("\n").map((line) => line.trim()).filter(Boolean);

/** Replace a list's choices, and keep the one that was made. */
export function offer(select, choices) {
  const chosen = select.value;
  select.replaceChildren(...choices.map(([value, text]) => new Option(text, value)));
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}
