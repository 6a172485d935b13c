// This is no module, so that it runs even where a browser refuses those, and can say why.
(async () => {
  const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
  if (location.protocol === "file:") {
    notice.textContent =
      "A browser does not let a page that is opened as a file load its game, so this folder " +
      "needs a web server.\nRun “python3 -m http.server --bind 127.0.0.1” in it, " +
      "and open http://127.0.0.1:8000/.";
    return;
  }
  try {
    const { startGame } = await import("./main.js");
    await startGame();
  } catch (problem) {
    notice.hidden = false;
    notice.textContent = `The game cannot start: ${problem instanceof Error ? problem.message : problem}`;
  }
})();
