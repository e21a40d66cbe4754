// The table of designs: its columns, its results and its rows.
import { currentDesign } from "./designs.js";
import { storeTable, storedTable } from "./kept.js";
import { $, formOf, post, save } from "./requests.js";

// The user's own choice for each header, as "field" or "field (unit)".
const columns = () => JSON.parse(localStorage.columns ?? "{}");

function shared() {
  const design = currentDesign();
  const { standards, markets, units } = design;
  return JSON.stringify($("as-base").checked ? design : { standards, markets, units });
}

async function request(kind, more = []) {
  const chosen = Object.entries(columns()).map(([header, field]) => ["column", `${header}=${field}`]);
  const file = await storedTable();
  return post(`/catalogue/${kind}`, formOf([...(file ? [["file", file]] : []), ["design", shared()], ["base", $("as-base").checked], ...chosen, ...more]));
}

let shown;
let showings = 0;
export async function showCatalogue(always = false) {
  if ((shared() === shown && !always) || !(await storedTable())) return;
  const showing = (showings += 1);
  shown = shared();
  $("summary").textContent = "Checking…";
  try {
    const read = await (await request("columns")).text();
    if (showing !== showings) return;
    const focused = $("columns").contains(document.activeElement) && document.activeElement.id;
    $("columns").innerHTML = read;
    if (focused) $(focused)?.focus();
    const results = $("columns").querySelector(".error") ? "" : await (await request("summary")).text();
    if (showing === showings) $("summary").innerHTML = results;
  } catch (error) {
    if (showing === showings) $("summary").replaceChildren(Object.assign(document.createElement("p"), { className: "error", textContent: error.message }));
  }
}

export async function catalogueChanged(target) {
  const row = target.closest("[data-header]");
  if (row) {
    const field = row.querySelector("select").value;
    const unit = "unit" in target.dataset && target.value ? ` (${target.value})` : "";
    localStorage.columns = JSON.stringify({ ...columns(), [row.dataset.header]: field === "?" ? undefined : field + unit });
  }
  if (target.id === "as-base") localStorage.asBase = target.checked;
  if (target.id === "table" && target.files.length) {
    await storeTable(target.files[0]);
    localStorage.removeItem("columns");
    target.value = "";
  }
  if (row || ["table", "as-base"].includes(target.id)) await showCatalogue(true);
}

// Return the design of a row, if the button opens one.
export async function catalogueClicked({ id, dataset }) {
  if (id === "blank-table") await save(await request("blank"), "catalogue.xlsx");
  if (dataset.results) await save(await request(dataset.results), `results.${dataset.results}`);
  if (!dataset.rowAction) return undefined;
  const row = dataset.row ?? $("other-row").value;
  const response = await request(`row/${dataset.rowAction}`, [["row", row]]);
  return dataset.rowAction === "design" ? response.json() : void (await save(response, `row-${row}.html`));
}

$("as-base").checked = localStorage.asBase === "true";
