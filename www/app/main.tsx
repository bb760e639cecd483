// The page's script: the one place where anything is started.

import { arrive } from "../features/share/visit.ts";
import { inheritPreferences } from "../features/share/work.ts";
import { together } from "../lib/activity.ts";
import { applyAppearance } from "../model/appearance.ts";
import { connect } from "../model/host.ts";
import { model } from "../model/running.ts";
import { applyPreferences } from "../model/snapshot.ts";
import { droppingStrayClicks } from "../ui/doubleClicks.ts";
import { copyingDigits } from "../ui/Num.tsx";
import { filling, install } from "../ui/slots.tsx";
import { FEATURES } from "./features.ts";
import { declareFeatureOptions } from "./options.ts";
import "./base.css";
import { render } from "preact";
import { examples } from "../features/sources/examples.ts";
import { App } from "./App.tsx";
import { obstacle } from "./requirements.ts";
import * as workers from "./spawn.ts";

const app = document.getElementById("app") as HTMLElement;

function start(): void {
  install(FEATURES);
  connect(workers);
  together(model, copyingDigits, droppingStrayClicks, ...filling("activities")).start();
  arrive(examples[0]).then(() => render(<App />, app));
}

function refuse(reason: string): void {
  render(
    <p class="problem" role="alert">
      {reason}
    </p>,
    app,
  );
}

declareFeatureOptions();
inheritPreferences();
applyPreferences();
applyAppearance();
const reason = obstacle();
if (reason) refuse(reason);
else start();
