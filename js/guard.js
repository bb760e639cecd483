// The failures that Rust cannot report itself. A call on a freed object and options past a call's last argument never
// reach it, a call from inside a progress report would find it in the middle of its work, and a trap ends it.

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
 * Whether a value is an object literal, from this realm or another. An event or an array that a caller hands on to its
 * callback is not.
 * @param {unknown} value
 * @returns {value is object}
 */
function isOptions(value) {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Refuses options among the arguments that a call would not read. Any other surplus does no harm.
 * @param {string} call
 * @param {unknown[]} surplus
 */
export function refuseOptions(call, surplus) {
  const [option] = surplus.filter(isOptions).flatMap(Object.keys);
  if (option === undefined) return;
  throw failure("argument", `unknown option "${option}"; ${call} takes no options in that place`);
}

/**
 * `countOccurrences` may be a callback, as in `patterns.map(slp.countOccurrences, slp)`. In the place of the range it
 * then gets an index, or from a `Set` the pattern again, which means the whole text.
 * @param {unknown[]} args
 */
function withoutIndex([pattern, range, ...surplus]) {
  const isRange = typeof range === "object" && range !== pattern;
  return [pattern, isRange ? range : undefined, ...surplus];
}

/**
 * Wraps every method and getter of the generated class, in place.
 * @param {Function & { onProgress(callback?: (stage: string, done: number) => void): void }} Slp
 * @param {() => string | undefined} takePanic gives the message of the panic behind a trap
 */
export function guard(Slp, takePanic) {
  /** The methods as they were before they were wrapped. */
  const generated = Object.getOwnPropertyDescriptors(Slp.prototype);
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

  /**
   * How many arguments a call reads. `iterate` reads the name of a listing, and then as many as that listing does.
   * @param {Function} call
   * @param {unknown} first its first argument
   */
  function countRead(call, first) {
    const isIterate = call === generated.iterate?.value;
    const listing = isIterate && typeof first === "string" ? generated[first]?.value : undefined;
    return listing ? 1 + listing.length : call.length;
  }

  /**
   * @param {string} name
   * @param {Function} call
   */
  const guarded = (name, call) =>
    /**
     * @this {{ __wbg_ptr?: number } | undefined}
     * @param {unknown[]} given
     */
    function (...given) {
      // wasm-bindgen's pointer to the Rust value.
      const isFreed = this?.__wbg_ptr === 0;
      // `[Symbol.dispose]` is the same function as `free`.
      if (isFreed && call === generated.free?.value) return undefined;
      if (isFreed) throw failure("argument", "this Slp has been freed");
      if (isReporting) throw failure("argument", "a progress callback cannot call an Slp");
      const args = name === "countOccurrences" ? withoutIndex(given) : given;
      refuseOptions(name, args.slice(countRead(call, args[0])));
      return explainingTraps(() => call.apply(this, args), takePanic);
    };

  for (const holder of [Slp, Slp.prototype]) {
    for (const key of Reflect.ownKeys(holder)) {
      const { value, get } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
      const name = String(key);
      if (name === "constructor" || name.startsWith("__")) continue;
      if (get) Object.defineProperty(holder, key, { get: guarded(name, get) });
      if (typeof value === "function") Object.defineProperty(holder, key, { value: guarded(name, value) });
    }
  }
}
