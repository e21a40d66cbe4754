// This script sends the design to the server after each edit, and shows the answer. The server does all the checking.
import { catalogueChanged, catalogueClicked, showCatalogue } from "./catalogue.js";
import * as designs from "./designs.js";
import * as edits from "./edits.js";
import { morph } from "./morph.js";
import { $, formOf, post, save, showingErrors } from "./requests.js";

const BARE_NUMBER = /^\s*[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i;
// The last unit beside each box. It comes back after the box was empty, or held something that is no number.
const pickedUnits = new Map();
let version = 0;
let timer;
let isRequesting = false;
// Whether the controls on the page may belong to another design, or to other items of its lists.
let isOutdated = true;
let afterRefresh;
let followedName;
let shownId;
// The design as it was before the edit that is being typed.
let beforeEdit;

const refresh = showingErrors(async () => {
  // One request runs at a time, and an answer is dropped if the design has been edited since.
  if (isRequesting) return;
  const [own, body] = [version, JSON.stringify(designs.currentDesign())];
  let html;
  isRequesting = true;
  try {
    html = await (await post($("all-inputs")?.open ? "/check?all" : "/check", body)).text();
  } finally {
    isRequesting = false;
    if (own !== version) refresh();
  }
  if (own !== version) return;
  showAnswer(new DOMParser().parseFromString(html, "text/html"));
  await showLimits();
  await showCatalogue();
});

function showUnit(select, unit) {
  if (![...select.options].some((option) => option.value === unit)) select.add(new Option(unit));
  select.value = unit;
}

function showAnswer(answer) {
  for (const id of ["panel", "side", "more"]) morph($(id), answer.getElementById(id), isOutdated);
  for (const [id, unit] of pickedUnits) if ($(id)?.value === "" && $(`unit:${id}`)) showUnit($(`unit:${id}`), unit);
  if ("open" in $("all-inputs").dataset) $("all-inputs").open = true;
  $("work").ariaBusy = "false";
  isOutdated = false;
  afterRefresh?.();
  afterRefresh = undefined;
}

async function showLimits() {
  const own = version;
  if (!$("every-limit")?.open) return;
  const html = await (await post("/limits", JSON.stringify(designs.currentDesign()))).text();
  if (own === version && $("limits")) $("limits").innerHTML = html;
}

function showDesigns() {
  const design = designs.currentDesign();
  const options = designs.savedDesigns().map((each, n) => new Option(each.design.name || `Design ${n + 1}`, each.id, false, each.isCurrent));
  $("designs").replaceChildren(...options);
  if ($("name").value !== (design.name ?? "")) $("name").value = design.name ?? "";
  $("units").value = design.units === "ip" ? "ip" : "";
  $("undo").ariaDisabled = !designs.canUndo();
  $("redo").ariaDisabled = !designs.canRedo();
}

function designChanged(message, delay = 0) {
  version += 1;
  $("message").textContent = message;
  $("work").ariaBusy = "true";
  $("limits")?.replaceChildren();
  showDesigns();
  clearTimeout(timer);
  timer = setTimeout(refresh, delay);
}

function designReplaced(message = "") {
  isOutdated = true;
  followedName = beforeEdit = undefined;
  if (shownId !== designs.currentId()) pickedUnits.clear();
  shownId = designs.currentId();
  designChanged(message);
}

const evidenceOf = (element) => ["evidence", "foundFor"].map((key) => JSON.parse(element.closest("[data-evidence]").dataset[key]));

function edit(change, typedIn) {
  const design = designs.currentDesign();
  beforeEdit ??= designs.currentDesign();
  // Where evidence does not say what it was found for, it is taken to be for the design before this edit.
  for (const [address, foundFor] of isOutdated ? [] : [...document.querySelectorAll("[data-evidence]")].map(evidenceOf)) {
    const entry = edits.entryAt(design, address);
    if (entry && foundFor && typeof (entry.found_for ?? {}) === "object") entry.found_for = { ...foundFor, ...entry.found_for };
  }
  change(design);
  designChanged(designs.saveEdit(design, typedIn), typedIn ? 200 : 0);
  if (!typedIn) finishEdit();
}

// The server says which other inputs a finished edit makes invalid. One that has been typed anew since then stays.
const finishEdit = showingErrors(async () => {
  const [before, id] = [beforeEdit, designs.currentId()];
  beforeEdit = undefined;
  if (!before) return;
  const form = formOf([["before", JSON.stringify(before)], ["after", JSON.stringify(designs.currentDesign())]]);
  const { changes, message } = await (await post("/edit", form)).json();
  const design = designs.currentDesign();
  const due = changes.filter(([keys, was]) => JSON.stringify(edits.valueAt(design, keys)) === JSON.stringify(was));
  if (id !== designs.currentId() || !due.length) return;
  for (const [keys, , value] of due) edits.setValue(design, keys, value);
  designChanged(designs.saveEdit(design) || message);
});

const applyChanges = (changes) => (design) => { for (const [keys, value] of JSON.parse(changes)) edits.setValue(design, keys, value); };

function setTyped(design, box) {
  const [keys, unit] = [JSON.parse(box.dataset.keys), $(`unit:${box.id}`)];
  if (unit) pickedUnits.set(box.id, unit.value || pickedUnits.get(box.id) || unit.options[0].value);
  if (unit && BARE_NUMBER.test(box.value)) showUnit(unit, pickedUnits.get(box.id));
  if (keys[0] === "spaces" && !edits.valueAt(design, keys.slice(0, 2))) edits.addItem(design, ["spaces"], { name: "Room 1" });
  if (keys.length === 3 && Number.isInteger(keys[1]) && keys[2] === "name" && keys[0] !== "systems") {
    const known = followedName?.id === box.id ? followedName.name : edits.valueAt(design, keys);
    followedName = { id: box.id, name: edits.rename(design, keys, known, box.value) };
  } else {
    const text = unit && BARE_NUMBER.test(box.value) ? `${box.value.trim()} ${unit.value}` : box.value;
    // An empty factory charge keeps the boxes of the line set on the page.
    edits.setValue(design, keys, text || (keys.at(-1) === "factory_charge" ? "" : null));
  }
}

// Return the change that a control makes to a design, if it makes one.
function changeBy(target) {
  const { keys, unitOf, none, key, reach } = target.dataset;
  const changes = target.selectedOptions?.[0]?.dataset.changes;
  if (changes) return applyChanges(changes);
  if (unitOf && !$(unitOf).value) return void pickedUnits.set(unitOf, target.value);
  if (keys || unitOf) return (design) => setTyped(design, keys ? target : $(unitOf));
  if (none) return (design) => edits.setValue(design, JSON.parse(none), target.checked ? [] : null);
  if (key) return (design) => edits.editEvidence(design, ...evidenceOf(target), (entry) => edits.setValue(entry, [key], target.value || null));
  if (reach) return (design) => edits.setReach(design, JSON.parse(reach), target.value);
  if (target.name === "standard") return (design) => edits.setStandards(design, [...document.getElementsByName("standard")]);
  return undefined;
}

document.addEventListener("input", ({ target }) => {
  if (target.id === "units") for (const id of [...pickedUnits.keys()].filter((each) => !$(each)?.value)) pickedUnits.delete(id);
  if (target.id === "designs") designReplaced(designs.openSaved(target.value));
  if (isOutdated && $("work").contains(target)) return;
  const change = changeBy(target);
  if (change) edit(change, target.matches("select, [type=checkbox]") ? undefined : target.id);
});

document.addEventListener("beforeinput", (event) => { if (isOutdated && $("work").contains(event.target)) event.preventDefault(); });
document.addEventListener("focusout", () => { followedName = undefined; designs.endTyping(); finishEdit(); });

document.addEventListener("change", showingErrors(async ({ target }) => {
  if (target.id === "upload" && target.files.length) {
    const form = formOf([["file", target.files[0]]]);
    target.value = "";
    designReplaced(designs.openAsNew(await (await post("/open", form)).json()));
  }
  if (target.id === "assessor") localStorage.assessor = target.value;
  await catalogueChanged(target);
}));

document.addEventListener("toggle", showingErrors(async ({ target }) => {
  if (target.open && target.id === "every-limit") await showLimits();
  if (target.open && target.id === "all-inputs" && !$("box:top")) designChanged("");
}), true);

const ACTIONS = {
  undo: designs.undo,
  redo: designs.redo,
  blank: () => designs.openAsNew({ units: designs.currentDesign().units }),
  copy: () => designs.openAsNew({ ...designs.currentDesign(), name: `Copy of ${$("designs").selectedOptions[0].text}` }),
  delete: () => designs.saveEdit({}),
  "load-example": async () => designs.openAsNew(await (await post(`/example/${$("example").value}`)).json()),
};

function focusOn(id) {
  const focus = () => {
    const found = $(id) ?? $("all-inputs").firstElementChild;
    for (let part = found; part; part = part.parentElement) part.classList.remove("optional");
    found.focus();
  };
  if (id.startsWith("all:")) $("all-inputs").open = true;
  if (id.startsWith("all:") && !$("box:top")) afterRefresh = focus;
  else focus();
}

function editList({ add, noun, itemFrom, remove }) {
  if (add) {
    const keys = JSON.parse((itemFrom && $(itemFrom).selectedOptions[0].dataset.list) || add);
    const count = edits.valueAt(designs.currentDesign(), keys)?.length ?? 0;
    const item = itemFrom ? JSON.parse($(itemFrom).selectedOptions[0].dataset.item) : noun ? { name: `${noun} ${count + 1}` } : {};
    edit((design) => {
      edits.addItem(design, keys, item);
      // The table of rooms shows one row even if there is no room.
      if (keys[0] === "spaces" && !count) edits.addItem(design, keys, item);
    });
  }
  if (remove && !isOutdated) {
    edit((design) => edits.removeItem(design, JSON.parse(remove)));
    isOutdated = true;
  }
}

document.addEventListener("click", showingErrors(async (event) => {
  const { id, dataset, tagName } = event.target;
  if (dataset.field) {
    event.preventDefault();
    focusOn(dataset.field);
  }
  if (tagName !== "BUTTON") return;
  if (Object.hasOwn(ACTIONS, id)) designReplaced(await ACTIONS[id]());
  editList(dataset);
  if (dataset.entry && $("work").ariaBusy === "false") {
    const [address, foundFor] = evidenceOf(event.target);
    const renew = (entry) => edits.setValue(entry, ["found_for"], foundFor);
    const clear = (entry) => Object.keys(entry).forEach((key) => delete entry[key]);
    edit((design) => edits.editEvidence(design, address, foundFor, dataset.entry === "renew" ? renew : clear));
    $("evidence").focus();
    isOutdated = true;
  }
  // A fix was proved for the design that the page shows, and for no later one.
  if (dataset.changes && $("work").ariaBusy === "false") {
    edit(applyChanges(dataset.changes));
    if ($("side").contains(event.target)) $("verdict").focus();
  }
  if (dataset.download) {
    const options = new URLSearchParams({ assessor: $("assessor").value, annex: $("annex").checked });
    await save(await post(`/download/${dataset.download}?${options}`, JSON.stringify(designs.currentDesign())), dataset.name);
  }
  const row = await catalogueClicked(event.target);
  if (row) {
    designReplaced(designs.openAsNew(row));
    scrollTo(0, 0);
  }
}));

document.addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || event.target.closest("#downloads, #catalogue")) return;
  event.preventDefault();
  designReplaced(key === "y" || event.shiftKey ? designs.redo() : designs.undo());
});

designs.whenChangedElsewhere(() => designReplaced());
$("assessor").value = localStorage.assessor ?? "";
designReplaced();
