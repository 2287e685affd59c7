// Conveniences only: every page works without this file.

function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null; // the browser allows none
  }
}

// askServer returns the page that a button would lead to. Without the draft's id the server only answers, and keeps nothing.
async function askServer(form, values, action) {
  const address = new URL(form.action);
  address.searchParams.delete("draft");
  const body = new URLSearchParams(values);
  body.set("do", action);
  const response = await fetch(address, { method: "POST", body });
  if (!response.ok) throw new Error("no answer");
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

// A text that is written from the fields is brought up to date before it is copied. If that fails, its button shows why.
async function upToDate(field) {
  const button = field.form?.querySelector(`button[value="${field.dataset.writtenBy}"]`);
  if (!button) return field.value;
  try {
    field.value = (await askServer(field.form, new FormData(field.form), button.value)).getElementById(field.id).value;
    return field.value;
  } catch (error) {
    if (!(error instanceof TypeError)) field.form.requestSubmit(button); // without a server, the page stays as it is
    throw error;
  }
}

for (const button of document.querySelectorAll("button[data-copy]")) {
  if (!navigator.clipboard) continue;
  button.hidden = false;
  const label = button.textContent;
  button.form?.addEventListener("input", () => { button.textContent = label; });
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(await upToDate(document.getElementById(button.dataset.copy)));
    button.textContent = button.dataset.done;
  });
}

for (const form of document.querySelectorAll("form[data-busy]")) {
  const status = document.createElement("p");
  status.setAttribute("role", "status");
  form.append(status);
  form.addEventListener("submit", () => { status.textContent = form.dataset.busy; });
  addEventListener("pageshow", () => { status.textContent = ""; });
}

addEventListener("beforeprint", () => {
  for (const steps of document.querySelectorAll("details.steps, details.printed")) steps.open = true;
});
