// The search box. It is a classic script, because browsers load no modules from plain files.
(() => {
  const MOST_RESULTS = 30;

  /** @typedef {{name: string, kind: string, href: string}} Entry */

  const names = /** @type {Entry[]} */ (Reflect.get(globalThis, "krkalNames"));
  const input = /** @type {HTMLInputElement} */ (document.getElementById("search"));
  const results = /** @type {HTMLElement} */ (document.getElementById("results"));

  /** @param {Entry} entry */
  function row(entry) {
    const link = Object.assign(document.createElement("a"), {
      href: entry.href,
      textContent: entry.name,
    });
    link.append(
      Object.assign(document.createElement("span"), {
        className: "quiet",
        textContent: entry.kind,
      }),
    );
    const item = document.createElement("li");
    item.append(link);
    return item;
  }

  input.addEventListener("input", () => {
    const wanted = input.value.trim().toLowerCase();
    const found = names
      .filter((entry) => entry.name.toLowerCase().includes(wanted))
      .sort((a, b) => a.name.length - b.name.length)
      .slice(0, MOST_RESULTS);
    results.replaceChildren(...(found.length > 0 ? found.map(row) : ["No name matches."]));
    results.hidden = wanted === "";
  });

  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== input) {
      event.preventDefault();
      input.focus();
    } else if (event.key === "Enter" && event.target === input) {
      results.querySelector("a")?.click();
    } else if (event.key === "Escape") {
      results.hidden = true;
    }
  });

  results.addEventListener("click", () => {
    results.hidden = true;
  });
})();
