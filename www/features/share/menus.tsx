import { lazy } from "../../ui/lazy.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { workNames } from "./work.ts";

const SharePanel = lazy(async () => (await import("./SharePanel.tsx")).SharePanel);
const WorkList = lazy(async () => (await import("./WorkList.tsx")).WorkList);

export function ShareMenu() {
  return <Menu label="Share">{() => <SharePanel />}</Menu>;
}

/** It appears with the first thing that the user types. */
export function WorkMenu() {
  return workNames().length > 0 ? <Menu label="My work">{(close) => <WorkList close={close} />}</Menu> : null;
}
