/** Frees an object of the engine once `use` is done with it. */
export function lend<Owned extends { free(): void }, Result>(owned: Owned, use: (owned: Owned) => Result): Result {
  try {
    return use(owned);
  } finally {
    owned.free();
  }
}
