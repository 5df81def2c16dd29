/** An id for something new, made from its name: `Flur Tür` becomes `flur-tur`. */
export function freeId(name: string, fallback: string, taken: readonly string[]): string {
  const stem =
    name
      .normalize("NFKD")
      .toLowerCase()
      .replace(/\p{M}/gu, "")
      .match(/[a-z0-9]+/g)
      ?.join("-")
      .slice(0, 34) ?? fallback;
  for (let count = 1; ; count++) {
    const id = count === 1 ? stem : `${stem}-${count}`;
    if (!taken.includes(id)) return id;
  }
}
