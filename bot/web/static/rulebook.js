// Refreshes the editor's preview as the teacher types. Without this, the Preview button does the same.

const PAUSE_MS = 400;
const form = document.querySelector("form[data-preview]");
const previewed = document.getElementById("previewed");
let timer;
let latest = 0;

async function refresh() {
  const mine = ++latest;
  previewed.ariaBusy = "true";
  let html = null;
  try {
    const response = await fetch(form.dataset.preview, { method: "POST", body: new URLSearchParams(new FormData(form)) });
    // 422 carries the cause of a refusal.
    if (response.ok || response.status === 422) html = await response.text();
  } catch {
    // Reported below, like any other failure.
  }
  if (mine !== latest) return;
  previewed.ariaBusy = "false";
  if (html === null) previewed.textContent = previewed.dataset.offline;
  else previewed.innerHTML = html;
}

form.addEventListener("input", (event) => {
  event.target.removeAttribute("aria-invalid");
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE_MS);
});
