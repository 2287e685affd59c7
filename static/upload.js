
// A camera gives one page at a time, so the pages are collected here and sent together.
(() => {
  const form = document.querySelector("form.upload");
  if (!form || !window.DataTransfer) return;
  const picker = form.querySelector("#file");
  const list = form.querySelector("ol");
  const status = form.querySelector("[role=status]");
  const send = form.querySelector(":scope > button");
  let files = [];
  form.classList.add("collects");

  function show() {
    list.replaceChildren(...files.map((file) => {
      const remove = Object.assign(document.createElement("button"), { type: "button", className: "link", textContent: form.dataset.remove });
      remove.setAttribute("aria-label", `${file.name} ${form.dataset.remove}`);
      remove.addEventListener("click", () => {
        files = files.filter((other) => other !== file);
        show();
        picker.focus();
      });
      const item = document.createElement("li");
      item.append(file.name, " ", remove);
      return item;
    }));
    const size = files.reduce((sum, file) => sum + file.size, 0);
    const isTooLarge = size > Number(form.dataset.most);
    status.textContent = isTooLarge ? form.dataset.tooLarge : "";
    send.hidden = files.length === 0 || isTooLarge;
    form.classList.toggle("filled", files.length > 0);
  }

  form.addEventListener("change", ({ target }) => {
    files.push(...target.files);
    target.value = "";
    const label = target.labels[0];
    if (label.dataset.next) label.textContent = label.dataset.next;
    show();
  });
  form.addEventListener("submit", () => {
    const all = new DataTransfer();
    for (const file of files) all.items.add(file);
    picker.files = all.files;
    status.replaceChildren(form.dataset.sending, document.createElement("progress"));
  });
  addEventListener("pageshow", () => {
    picker.value = "";
    show();
  });
  show();
})();
