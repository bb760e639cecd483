// The class that the package exports: the generated one, with errors that name their cause.
import { Slp, takePanic } from "../pkg/slp_playground.js";
import { guard } from "./guard.js";
import { fromStream } from "./stream.js";

guard(Slp, takePanic);
Slp.fromStream = fromStream;

export { Slp };
