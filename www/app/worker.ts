// A worker's script.
import { serve } from "../engine/serve.ts";
import { calls } from "./calls.ts";

serve(calls);
