// Conveniences only: every page works without this file.

for (const button of document.querySelectorAll("button[data-copy]")) {
  if (!navigator.clipboard) continue;
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).value);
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
