/**
 * Why the engine stopped for good, if that is what a thrown value means. After a trap, `takePanic`
 * gives the message of the panic behind it; a failed allocation traps without one.
 */
export function lossMessage(thrown: unknown, takePanic: () => string | undefined): string | undefined {
  const outOfMemory = (error: Error) => `The engine stopped because it ran out of memory (${error.message}).`;
  const bug = (what: string) => `The engine stopped on a bug of its own; please report this grammar (${what}).`;
  if (thrown instanceof WebAssembly.RuntimeError) {
    const panic = takePanic();
    if (panic !== undefined) return bug(panic);
    return /unreachable/i.test(thrown.message) ? outOfMemory(thrown) : bug(thrown.message);
  }
  if (!(thrown instanceof RangeError)) return undefined;
  // JavaScript has one class for a failed allocation, a full stack and a bad number.
  return /alloc|memory|invalid .*length/i.test(thrown.message) ? outOfMemory(thrown) : bug(thrown.message);
}
