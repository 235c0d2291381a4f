// Sends the page's forms without a reload. The server writes all HTML and all wording.

const POLL_MS = 20_000;
const PASSING_MS = 8_000;

const [scroller, log, composer, box, problem, passing, pendingTurn] = [
  "scroller", "log", "composer", "text", "problem", "passing", "pending",
].map((id) => document.getElementById(id));
// Each request waits for the one before it, so that replies keep their order.
let queue = Promise.resolve();
// The turn being read, which must stay in view while its pictures load.
let current = log.lastElementChild;
let passingTimer;

function fitBox() {
  box.style.height = "auto";
  box.style.height = `${box.scrollHeight}px`;
}

function giveBack(typed) {
  box.value = [box.value, typed].filter(Boolean).join("\n");
  fitBox();
}

function showPassing(text) {
  passing.textContent = text;
  clearTimeout(passingTimer);
  passingTimer = setTimeout(() => (passing.textContent = ""), PASSING_MS);
}

function showPending(text) {
  const turn = pendingTurn.content.firstElementChild.cloneNode(true);
  turn.querySelector(".learner").textContent = text;
  log.append(turn);
  if (text) turn.scrollIntoView();
  return turn;
}

// Puts each turn in the place of its older self, or else at the end.
function applyChanges(html) {
  const changes = document.createRange().createContextualFragment(html).firstElementChild;
  if ("afresh" in changes.dataset) log.querySelectorAll(".turn:not(.pending)").forEach((turn) => turn.remove());
  const [added, rewritten] = [[], []];
  for (const turn of [...changes.children]) {
    const old = turn.id && document.getElementById(turn.id);
    if (old) old.replaceWith(turn);
    else log.insertBefore(turn, log.querySelector(".pending"));
    (old ? rewritten : added).push(turn);
  }
  return { added, rewritten, language: changes.lang, remark: changes.dataset.passing, afresh: "afresh" in changes.dataset };
}

async function send(fields, placeholder, typed) {
  let complaint = problem.dataset.offline;
  try {
    const response = await fetch("chat", { method: "POST", body: fields, headers: { "X-Requested-With": "fetch" } });
    const body = await response.text();
    if (response.ok) return showReply(body, placeholder, typed);
    const isOurs = response.status < 500 || response.status === 503;
    if (isOurs && response.headers.get("Content-Type")?.startsWith("text/plain")) complaint = body;
  } catch {
    // The connection failed, which is what `complaint` says already.
  }
  placeholder.remove();
  problem.textContent = complaint;
  giveBack(typed);
}

function showReply(html, placeholder, typed) {
  const { added, rewritten, language, remark, afresh } = applyChanges(html);
  placeholder.remove();
  if (remark) showPassing(remark);
  if (remark && !added.length) giveBack(typed);
  // A long reply is read from its top.
  current = added[0] ?? rewritten[0];
  current?.scrollIntoView({ block: added.length ? "start" : "nearest" });
  if (document.activeElement === document.body) current?.focus({ preventScroll: true });
  if (current) document.getElementById("invitation")?.remove();
  if (current && location.search) history.replaceState(null, "", location.pathname);
  const isIdle = !box.value && !log.querySelector(".pending");
  if (language !== document.documentElement.lang && isIdle && !afresh) location.reload();
}

async function askForNews() {
  const after = [...log.querySelectorAll("[data-id]")].at(-1)?.dataset.id ?? 0;
  try {
    const response = await fetch(`chat/news?after=${after}`, { signal: AbortSignal.timeout(POLL_MS / 2) });
    if (!response.ok) return;
    const isAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 80;
    const { added } = applyChanges(await response.text());
    if (added.length && isAtEnd) (current = added[0]).scrollIntoView();
  } catch {
    // The next poll will try again.
  }
}

function poll() {
  if (!document.hidden && !log.querySelector(".pending")) queue = queue.then(askForNews);
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  const fields = new URLSearchParams(new FormData(form, event.submitter));
  const text = fields.get("text")?.trim();
  const typed = form === composer ? text : "";
  // A double tap counts once.
  if (text === "" || form.dataset.sending === fields.toString()) return;
  if (typed) {
    box.value = "";
    fitBox();
  } else form.dataset.sending = fields.toString();
  // The examples are about to vanish, and must not take the keyboard's focus with them.
  if (typed || form.matches(".examples")) box.focus();
  problem.textContent = passing.textContent = "";
  const placeholder = showPending(text ?? "");
  queue = queue.then(() => send(fields, placeholder, typed)).then(() => delete form.dataset.sending);
});

box.addEventListener("input", fitBox);
box.addEventListener("keydown", (event) => {
  // Enter also confirms a word in an input method, as for Japanese. Safari shows that only by the key code.
  if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
  event.preventDefault();
  if (box.value.trim()) composer.requestSubmit();
});

log.addEventListener("load", () => current?.scrollIntoView(), true);
document.addEventListener("visibilitychange", poll);
setInterval(poll, POLL_MS);
(current = document.getElementById("invitation") ?? current)?.scrollIntoView();
