// The tab keeps a copy of the draft. If the server has lost its own, as in a restart, the copy is handed in again.
(() => {
  for (const forget of document.querySelectorAll("form[data-forget]")) {
    forget.addEventListener("submit", () => withStorage((storage) => storage.clear()));
  }
  const here = new URL(location.href);
  const form = document.querySelector("#form:has([name=once])");
  const draft = new URL(form?.action ?? here).searchParams.get("draft");
  if (!draft) return;
  const key = `copy ${draft}`;
  const keep = () => withStorage((storage) => {
    storage.setItem(key, JSON.stringify({ action: form.action, fields: new URLSearchParams(new FormData(form)).toString() }));
  });
  form?.addEventListener("submit", keep);

  const copy = JSON.parse(withStorage((storage) => storage.getItem(key)));
  const fields = new URLSearchParams(copy?.fields);
  // A form that the server has made anew has another secret.
  const isLost = form ? form.elements.once.value !== fields.get("once") : document.querySelector("[data-gone]");
  if (!copy || !isLost) {
    if (form && here.searchParams.has("step")) keep();
    return;
  }
  withStorage((storage) => storage.removeItem(key));
  fields.set("do", "keep");
  document.body.dataset.drawing = "";
  fetch(copy.action, { method: "POST", body: fields }).then((response) => {
    if (response.status !== 204) throw new Error("not kept");
    withStorage((storage) => storage.setItem(key, JSON.stringify(copy)));
    location.reload();
  }).catch(() => delete document.body.dataset.drawing);
})();
