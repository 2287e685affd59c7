
// The table of lines is redrawn by the server, so that its rules exist once. What has been typed
// and not sent waits in this tab's storage, for the way back and for a reload.
(() => {
  const form = document.querySelector("#form:has([name=page])");
  if (!form) return;

  const isTick = (field) => field.type === "checkbox" || field.type === "radio";
  const shown = () => [...form.elements].filter((field) => field.name && field.type !== "hidden" && field.tagName !== "BUTTON");
  const entries = () => new URLSearchParams(new FormData(form));

  function fill(values, names) {
    for (const field of shown()) {
      if (!names(field.name)) continue;
      if (isTick(field)) field.checked = values.get(field.name) === field.value;
      else if (values.has(field.name)) field.value = values.get(field.name);
    }
  }

  async function drawTable(values, action) {
    const table = (await askServer(form, values, action)).getElementById("lines");
    if (!table) throw new Error("no table");
    return table;
  }

  const signature = (table) => [...table.querySelectorAll("[name], .line > strong")]
    .map((part) => [part.name, part.value, part.placeholder, part.name ? "" : part.textContent]).join();

  async function redraw(action) {
    const old = document.getElementById("lines");
    const sent = entries();
    const table = await drawTable(sent, action);
    if (signature(table) === signature(old)) return;
    const now = entries();
    const focused = old.contains(document.activeElement) ? document.activeElement : null;
    const typedMeanwhile = (name) => now.get(name) !== sent.get(name);
    if (action === "bill" && [...now.keys()].some((name) => name.startsWith("line.") && typedMeanwhile(name))) return;
    const caret = [focused?.selectionStart, focused?.selectionEnd];
    const folds = [...old.querySelectorAll("details[open]")].map((fold) => fold.querySelector("[name]").name);
    old.replaceWith(table);
    for (const name of folds) form.elements[name]?.closest("details").setAttribute("open", "");
    fill(now, typedMeanwhile);
    const added = [...table.querySelectorAll(".line")].find((row) => !sent.has(row.querySelector("input").name));
    if (added && action !== "bill") {
      added.querySelector("input").focus();
    } else if (focused) {
      const same = [...table.querySelectorAll("[name], summary")].find((part) => part.name === focused.name && (part.name !== "do" || part.value === focused.value));
      (same ?? table.querySelector(".chips button")).focus({ preventScroll: true });
      if (caret[0] != null) same?.setSelectionRange?.(...caret);
    }
    remember();
  }

  let queue = Promise.resolve();
  let waiting = 0;
  function inTurn(work, otherwise) {
    waiting++;
    form.dataset.drawing = "";
    queue = queue.then(work).catch(otherwise).finally(() => {
      if (--waiting === 0) delete form.dataset.drawing;
    });
  }

  // A button that cannot be answered in place is sent as it would be without this script.
  function send(action) {
    const button = Object.assign(document.createElement("button"), { name: "do", value: action, hidden: true });
    form.append(button);
    form.requestSubmit(button);
  }

  const key = `${new URL(form.action).searchParams.get("draft")} ${new URL(form.action).pathname} ${form.elements.page.value}`;
  const asServed = shown().map((field) => {
    if (field.options) return [...field.options].find((option) => option.defaultSelected)?.value;
    return isTick(field) ? field.defaultChecked : field.defaultValue;
  }).join();
  const remember = () => withStorage((storage) => storage.setItem(key, JSON.stringify({ asServed, typed: entries().toString() })));

  // A page's typing is dropped only once the page after it has arrived, since sending can fail.
  if (performance.getEntriesByType("navigation")[0]?.type === "navigate") {
    withStorage((storage) => storage.removeItem(storage.getItem("sent")));
  }
  withStorage((storage) => storage.removeItem("sent"));

  // What was typed holds only for the page that it was typed into.
  const waited = JSON.parse(withStorage((storage) => storage.getItem(key)));
  if (waited?.asServed === asServed) {
    const values = new URLSearchParams(waited.typed);
    const restore = () => {
      fill(values, () => true);
      for (const field of shown()) {
        if (field.value !== field.defaultValue && !field.options && !isTick(field)) field.closest("details")?.setAttribute("open", "");
      }
    };
    restore();
    if (document.getElementById("lines")) {
      const withoutPaste = new URLSearchParams(values);
      withoutPaste.delete("paste");
      inTurn(async () => {
        const table = await drawTable(withoutPaste, "bill");
        document.getElementById("lines").replaceWith(table);
        restore();
      }, () => {});
    }
  }

  form.addEventListener("input", remember);
  form.addEventListener("submit", (event) => {
    const button = event.submitter;
    if (button && "redraw" in button.dataset) {
      event.preventDefault();
      inTurn(() => redraw(button.value), () => send(button.value));
    } else {
      withStorage((storage) => storage.setItem("sent", key));
    }
  });
  // A statement's form has lines too, but no table to redraw or paste into.
  const hasTable = () => Boolean(document.getElementById("lines") && form.elements.paste);
  form.addEventListener("change", (event) => {
    const setsRows = /^(from|to|capacity|heat_unit|meter\.|q\.)/.test(event.target.name);
    if (setsRows && hasTable() && !form.elements.paste.value) inTurn(() => redraw("bill"), () => {});
  });
  // Typing replaces a value that we have put in.
  form.addEventListener("focusin", ({ target }) => {
    if (target.value && form.elements["offered." + target.name]?.value === target.value) target.select?.();
  });
  // Several lines, pasted into one cell, are meant for the table.
  form.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    if (!hasTable() || !event.target.closest(".line") || !/\S\s*[\n\t]\s*\S/.test(text)) return;
    event.preventDefault();
    form.elements.paste.value = text;
    send("paste");
  });
})();
