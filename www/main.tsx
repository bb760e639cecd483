import "./app/base.css";
import { render } from "preact";
import { App } from "./app/App.tsx";
import { applyAppearance } from "./app/appearance.ts";
import { examples } from "./sources/examples.ts";
import { load } from "./store/state.ts";

applyAppearance();
load(examples[0].source, examples[0].options);
render(<App />, document.getElementById("app") as HTMLElement);
