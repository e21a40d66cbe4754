// The catalogue's file, kept in the browser so that a reload does not lose it.
const settled = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function files(mode) {
  const opening = indexedDB.open("flamecheck");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  return (await settled(opening)).transaction("files", mode).objectStore("files");
}

export const keptTable = async () => settled((await files("readonly")).get("table"));

export async function keepTable(file) {
  const copy = new File([await file.arrayBuffer()], file.name);
  await settled((await files("readwrite")).put(copy, "table"));
}
