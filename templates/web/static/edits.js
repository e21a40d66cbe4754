// Change the data of a design. Keys are the names and positions that lead to a value.
const isObject = (value) => typeof value === "object" && value !== null;
const asList = (value) => (Array.isArray(value) ? value : value ? [value] : []);
const nameOf = (item) => (isObject(item) ? item.name : item);
const REACHES = ["serves", "pipes_through"];

export const valueAt = (design, keys) => keys.reduce((node, key) => (isObject(node) && Object.hasOwn(node, key) ? node[key] : undefined), design);

// A value of null removes the input.
export function setValue(design, keys, value) {
  if (value === null) return void delete valueAt(design, keys.slice(0, -1))?.[keys.at(-1)];
  const parent = keys.slice(0, -1).reduce((node, key, depth) => {
    if (!Object.hasOwn(node, key) || !isObject(node[key])) node[key] = Number.isInteger(keys[depth + 1]) ? [] : {};
    return node[key];
  }, design);
  parent[keys.at(-1)] = value;
}

export function addItem(design, keys, item) {
  const list = asList(valueAt(design, keys));
  const isTaken = (name) => list.some((each) => nameOf(each) === name);
  const [, stem, number = 1] = /^(.*?)(?: (\d+))?$/.exec(item.name ?? "");
  let name = item.name;
  for (let next = Number(number) + 1; name && isTaken(name); next += 1) name = `${stem} ${next}`;
  setValue(design, keys, [...list, name ? { ...item, name } : item]);
}

export function removeItem(design, keys) {
  const [list, index] = [valueAt(design, keys.slice(0, -1)), keys.at(-1)];
  if (!Array.isArray(list) || index >= list.length) return;
  const [item] = list.splice(index, 1);
  if (!list.length) setValue(design, keys.slice(0, -1), null);
  if (keys.length !== 2) return;
  if (keys[0] === "systems") return keepFailures(design, item);
  // Evidence must not pass on to the next item that gets this name or this position.
  replaceNames(design, keys[0], (name) => {
    const [, owner, position] = /^(\w+)\[(\d+)\]$/.exec(name) ?? [];
    if (owner === keys[0] && position > index) return `${owner}[${position - 1}]`;
    const isItsOwn = name === nameOf(item) && !isListed(design, name);
    return isItsOwn || name === `${keys[0]}[${index}]` ? null : name;
  });
}

// A recorded failure outlives its system. It then counts for the others, until it is removed.
function keepFailures(design, system) {
  for (const [rule, written] of Object.entries(system?.evidence ?? {})) {
    const failures = asList(written).filter((entry) => entry?.outcome === "fail");
    for (const entry of failures) addItem(design, ["evidence", rule], { ...entry, systems: [system.name] });
  }
}

const isListed = (design, name) => Object.values(design).some((list) => Array.isArray(list) && list.some((item) => isObject(item) && item.name === name));

// What refers to a room or a source follows its name. `known` is the last name that it could follow.
export function rename(design, keys, known, name) {
  const canFollow = name.trim() !== "" && !isListed(design, name);
  setValue(design, keys, name);
  if (!canFollow) return known;
  if (known && !isListed(design, known)) replaceNames(design, keys[0], (each) => (each === known ? name : each));
  return name;
}

// `replace` returns the new name for each reference, or null to remove the reference.
function replaceNames(design, owner, replace) {
  for (const part of [design, ...asList(design.systems)].filter(isObject)) {
    for (const [key, written] of Object.entries(part.evidence ?? {})) {
      const entries = asList(written).filter(isObject);
      for (const entry of entries.filter((each) => each.subjects)) {
        // A recorded failure outlives its subject.
        entry.subjects = asList(entry.subjects).map((name) => replace(name) ?? (entry.outcome === "fail" && name)).filter(Boolean);
      }
      for (const item of entries.flatMap((each) => asList(each.found_for?.[owner])).filter((each) => each?.name)) item.name = replace(item.name) ?? item.name;
      part.evidence[key] = entries.filter((entry) => entry.subjects?.length !== 0);
      if (!part.evidence[key].length) delete part.evidence[key];
    }
    if (owner !== "spaces") continue;
    for (const source of asList(part.ignition_sources).filter((each) => each?.space)) source.space = replace(source.space) ?? "";
    for (const key of REACHES.filter((each) => part[each])) {
      const kept = asList(part[key]).filter((item) => replace(nameOf(item)));
      part[key] = kept.map((item) => (isObject(item) ? { ...item, name: replace(item.name) } : replace(item)));
    }
  }
}

// Say how a system reaches a room: `key` is one of REACHES, or empty.
export function setReach(design, [position, room], key) {
  const system = design.systems[position];
  const item = REACHES.flatMap((each) => asList(system[each])).find((each) => nameOf(each) === room) ?? room;
  for (const each of REACHES) {
    system[each] = [...asList(system[each]).filter((other) => nameOf(other) !== room), ...(each === key ? [item] : [])];
    if (!system[each].length) delete system[each];
  }
}

// An entry of evidence is found by the keys of its rule, its subjects, and how many entries with the same two come before it.
export function entryAt(design, [keys, subjects, earlier]) {
  return asList(valueAt(design, keys)).filter((each) => isObject(each) && JSON.stringify(each.subjects ?? null) === JSON.stringify(subjects))[earlier];
}

// `change` gets the entry, or a blank one. An entry that then says only what it is about is removed.
export function editEvidence(design, address, foundFor, change) {
  const [keys, subjects] = address;
  const entry = entryAt(design, address) ?? { ...(subjects && { subjects }), ...(foundFor && { found_for: foundFor }) };
  change(entry);
  const entries = [...new Set([...asList(valueAt(design, keys)), entry])].filter(isObject);
  const kept = entries.filter((each) => Object.keys(each).some((key) => !["subjects", "found_for"].includes(key)));
  setValue(design, keys, kept.length ? kept : null);
}

// A market's choice can only be added to. So if one of its standards is unticked, the rest are named instead.
export function setStandards(design, boxes) {
  const leavesMarket = boxes.some((box) => "byMarket" in box.dataset && !box.checked);
  if (leavesMarket) delete design.markets;
  const isNamed = (box) => !design.markets || "named" in box.dataset || !("byMarket" in box.dataset);
  design.standards = boxes.filter((box) => box.checked && isNamed(box)).map((box) => box.value);
}
