// The designs that the browser keeps, and the history of this tab.
// A step of the history is the id of a design and its content, so it covers the opening of another design too.
const PREFIX = "design:";
const MAX_STEPS = 200;
const MAX_STORED = 1e6;

function read(storage, key) {
  try { return JSON.parse(storage.getItem(key)); } catch { return null; }
}

const newId = () => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 6)}`;

// The first release kept one design, and the one before it, under these keys.
for (const key of ["earlier", "design"]) {
  if (read(localStorage, key)) localStorage[PREFIX + (localStorage.current = newId())] = localStorage[key];
  localStorage.removeItem(key);
}

// Each tab has its own design. A new tab starts from the last one that was edited.
let id = sessionStorage.current ?? localStorage.current ?? newId();
let text = JSON.stringify(read(localStorage, PREFIX + id) ?? {});
const { past = [], future = [] } = read(sessionStorage, "history") ?? {};
let typingIn;

export const currentDesign = () => JSON.parse(text);
export const currentId = () => id;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

export function savedDesigns() {
  const ids = new Set([id, ...Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length))]);
  return [...ids].sort().map((each) => ({ id: each, design: read(localStorage, PREFIX + each) ?? {}, isCurrent: each === id }));
}

function store() {
  try {
    if (text === "{}") localStorage.removeItem(PREFIX + id);
    else localStorage[PREFIX + id] = text;
    sessionStorage.current = localStorage.current = id;
    let kept = past.length;
    while (kept > 1 && kept * text.length > MAX_STORED) kept >>= 1;
    sessionStorage.history = JSON.stringify({ past: past.slice(-kept), future: future.slice(-kept) });
  } catch {
    return "The browser's storage is full, so this design is not kept. Download it, or delete another.";
  }
  return "";
}

// A step with `isSwitch` only says which design was open. That design keeps what it holds by then.
function goTo(nextId, nextText, control) {
  if (!control || control !== typingIn) past.push({ id, text, isSwitch: nextId !== id });
  past.splice(0, past.length - MAX_STEPS);
  future.length = 0;
  [id, text, typingIn] = [nextId, nextText, control];
  return store();
}

// Each of these returns a message if the design could not be stored. All the typing in one control is one step.
export const saveEdit = (design, control) => (JSON.stringify(design) === text ? "" : goTo(id, JSON.stringify(design), control));
export const openAsNew = (design) => goTo(newId(), JSON.stringify(design));
export const openSaved = (other) => goTo(other, localStorage[PREFIX + other] ?? "{}");
export const endTyping = () => { typingIn = undefined; };

function travel(from, to) {
  const step = from.pop();
  if (!step) return "";
  to.push({ id, text, isSwitch: step.isSwitch });
  [id, text, typingIn] = [step.id, (step.isSwitch && localStorage[PREFIX + step.id]) || step.text, undefined];
  return store();
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

// If another tab edits the same design, this one follows, so that neither writes over the other's work.
export function whenChangedElsewhere(show) {
  addEventListener("storage", ({ key, newValue }) => {
    if (key === PREFIX + id && (newValue ?? "{}") !== text) {
      past.push({ id, text });
      future.length = 0;
      [text, typingIn] = [newValue ?? "{}", undefined];
      show();
    }
  });
}
