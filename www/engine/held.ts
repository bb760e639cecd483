import { Explorer, type Slp } from "../../pkg/slp_playground.js";
import type { Program } from "./protocol.ts";
import { slpOf } from "./sources.ts";

/** The grammar that a worker holds between calls, with the analyses that its `Slp` has kept. */
export class Held {
  #slp: Slp | undefined;
  #explorer: Explorer | undefined;

  get isEmpty(): boolean {
    return !this.#slp;
  }

  get slp(): Slp {
    if (!this.#slp) throw new Error("this call needs a grammar");
    return this.#slp;
  }

  get explorer(): Explorer {
    this.#explorer ??= new Explorer(this.slp);
    return this.#explorer;
  }

  async replace({ source, engine }: Program): Promise<void> {
    this.#explorer?.free();
    this.#slp?.free();
    this.#explorer = this.#slp = undefined;
    this.#slp = await slpOf(source, engine);
  }
}
