import "./app/base.css";
import { render } from "preact";
import { App } from "./app/App.tsx";
import { applyAppearance } from "./app/appearance.ts";
import { arrive } from "./share/visit.ts";

applyAppearance();
arrive().then(() => render(<App />, document.getElementById("app") as HTMLElement));
