// Update `node` in place to match `wanted`. The focus and the opened sections are kept.
// So are the text being typed and the order of the questions around it, unless the design `isReplaced`.
export function morph(node, wanted, isReplaced) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.data !== wanted.data) node.data = wanted.data;
    return;
  }
  // The page itself fills or sets an element that has this attribute.
  if (node.hasAttribute("data-own")) return;
  for (const { name } of [...node.attributes]) if (!wanted.hasAttribute(name) && name !== "open") node.removeAttribute(name);
  const isTyping = !isReplaced && node === document.activeElement && node.matches("input:not([type=checkbox]), textarea");
  for (const { name, value } of wanted.attributes) if (node.getAttribute(name) !== value && !(isTyping && name === "value")) node.setAttribute(name, value);
  const { value, checked } = wanted;
  if (!isTyping) morphChildren(node, wanted, isReplaced);
  if (node.matches("input:not([type=checkbox]), select, textarea") && !isTyping) node.value = value;
  if (node.matches("[type=checkbox]:not(.reveal)")) node.checked = checked;
}

function morphChildren(parent, wanted, isReplaced) {
  const kind = (node) => `${node.nodeName} ${node.id ?? ""}`;
  const unmatched = Map.groupBy(parent.childNodes, kind);
  let pairs = [...wanted.childNodes].map((child) => [unmatched.get(kind(child))?.shift(), child]);
  const isSteady = !isReplaced && parent.hasAttribute("data-steady") && parent.contains(document.activeElement);
  if (isSteady) pairs = inPresentOrder(parent, pairs);
  for (const node of [...unmatched.values()].flat()) {
    if (isSteady && node.contains(document.activeElement)) continue;
    node.remove();
  }
  // Moving the element that has the focus would take the focus away, so its neighbours move instead.
  let next = parent.firstChild;
  for (const [old, child] of pairs) {
    if (old?.contains(document.activeElement) || (isSteady && old)) next = old;
    if (old && old === next) next = next.nextSibling;
    else parent.insertBefore(old ?? child, next);
    if (old) morph(old, child, isReplaced);
  }
}

// Keep the elements where they are. New ones go before the element that marks the end of the open questions.
function inPresentOrder(parent, pairs) {
  const present = [...parent.childNodes];
  const end = present.indexOf(parent.querySelector("[data-end]")) - 0.5;
  const place = ([old]) => (old ? present.indexOf(old) : end);
  return pairs.toSorted((one, other) => place(one) - place(other));
}
