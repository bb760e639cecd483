// Three failures that Rust cannot report itself: a call on a freed object, which never reaches it,
// a call from inside a progress report, which would find it in the middle of its work, and a trap.

/**
 * @param {"argument" | "memory" | "bug"} kind
 * @param {string} reason
 * @param {ErrorOptions} [options]
 */
export function failure(kind, reason, options) {
  return Object.assign(new Error(reason, options), { kind, reason });
}

/**
 * @param {Error} trap
 * @param {string | undefined} panic
 */
function explain(trap, panic) {
  if (panic === undefined) return failure("memory", `the engine ran out of memory (${trap.message})`, { cause: trap });
  return failure("bug", `the engine has a bug; please report it: ${panic}`, { cause: trap });
}

/**
 * Calls the engine, and turns a trap into an error that names its cause.
 * @template T
 * @param {() => T} call
 * @param {() => string | undefined} takePanic gives the message of the panic behind a trap
 * @returns {T}
 */
export function explainingTraps(call, takePanic) {
  try {
    return call();
  } catch (thrown) {
    throw thrown instanceof WebAssembly.RuntimeError ? explain(thrown, takePanic()) : thrown;
  }
}

/**
 * Wraps every method and getter of the generated class, in place.
 * @param {Function & { onProgress(callback?: (stage: string, done: number) => void): void }} Slp
 * @param {() => string | undefined} takePanic gives the message of the panic behind a trap
 */
export function guard(Slp, takePanic) {
  let isReporting = false;

  const { onProgress } = Slp;
  Slp.onProgress = (callback) => {
    if (typeof callback !== "function") return onProgress(callback);
    onProgress((stage, done) => {
      isReporting = true;
      try {
        callback(stage, done);
      } finally {
        isReporting = false;
      }
    });
  };

  /** @param {Function} call */
  const guarded = (call) =>
    /**
     * @this {{ __wbg_ptr?: number } | undefined}
     * @param {unknown[]} args
     */
    function (...args) {
      // wasm-bindgen's pointer to the Rust value.
      if (this?.__wbg_ptr === 0) throw failure("argument", "this Slp has been freed");
      if (isReporting) throw failure("argument", "a progress callback cannot call an Slp");
      return explainingTraps(() => call.apply(this, args), takePanic);
    };

  for (const holder of [Slp, Slp.prototype]) {
    for (const name of Reflect.ownKeys(holder)) {
      const { value, get } = Object.getOwnPropertyDescriptor(holder, name) ?? {};
      if (name === "constructor" || String(name).startsWith("__")) continue;
      if (get) Object.defineProperty(holder, name, { get: guarded(get) });
      if (typeof value === "function") Object.defineProperty(holder, name, { value: guarded(value) });
    }
  }
}
