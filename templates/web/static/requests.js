// Talk to the server, and show what goes wrong.
export const $ = (id) => document.getElementById(id);

export async function post(path, body) {
  const response = await fetch(path, { method: "POST", body }).catch(() => {
    throw new Error("flamecheck does not answer. Start it again: the design is kept.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export const showingErrors = (action) => async (event) => {
  try { await action(event); } catch (error) { $("message").textContent = error.message; }
};

export function formOf(pairs) {
  const form = new FormData();
  for (const [key, value] of pairs) form.append(key, value);
  return form;
}

export async function save(response, name) {
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
