// Sends the page's forms without a reload. The server writes all HTML and all wording.

const [log, composer, box, problem, pendingTurn] = ["log", "composer", "text", "problem", "pending"].map((id) =>
  document.getElementById(id),
);
// Each message waits for the one before it, so that replies keep their order.
let queue = Promise.resolve();

function fitBox() {
  box.style.height = "auto";
  box.style.height = `${box.scrollHeight}px`;
}

function showPending(text) {
  const turn = pendingTurn.content.firstElementChild.cloneNode(true);
  turn.querySelector(".learner").textContent = text;
  log.append(turn);
  turn.scrollIntoView();
  return turn;
}

async function send(fields, placeholder, typed) {
  let complaint = problem.dataset.offline;
  try {
    const response = await fetch("chat", { method: "POST", body: fields, headers: { "X-Requested-With": "fetch" } });
    const body = await response.text();
    if (response.ok) {
      const turn = document.createRange().createContextualFragment(body).firstElementChild;
      placeholder.replaceWith(turn);
      // A long reply is read from its top.
      turn.scrollIntoView();
      return;
    }
    if (response.status < 500 && response.headers.get("Content-Type")?.startsWith("text/plain")) complaint = body;
  } catch {
    // The connection failed, which is what `complaint` says already.
  }
  placeholder.remove();
  problem.textContent = complaint;
  box.value = [box.value, typed].filter(Boolean).join("\n");
  fitBox();
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const fields = new URLSearchParams(new FormData(event.target, event.submitter));
  const text = fields.get("text")?.trim();
  const typed = event.target === composer ? text : "";
  if (text === "") return;
  if (typed) {
    box.value = "";
    fitBox();
  }
  // The examples are about to vanish, and must not take the keyboard's focus with them.
  if (typed || event.target.matches(".examples")) box.focus();
  problem.textContent = "";
  const placeholder = showPending(text ?? "");
  queue = queue.then(() => send(fields, placeholder, typed));
});

box.addEventListener("input", fitBox);
box.addEventListener("keydown", (event) => {
  // Enter also confirms a word in an input method, as for Japanese. Safari shows that only by the key code.
  if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
  event.preventDefault();
  if (box.value.trim()) composer.requestSubmit();
});

log.lastElementChild?.scrollIntoView();
