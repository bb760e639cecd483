import { lazy } from "../../ui/lazy.tsx";
import { Menu } from "../../ui/Menu.tsx";

const ExportPanel = lazy(async () => (await import("./ExportPanel.tsx")).ExportPanel);

export function ExportMenu() {
  return <Menu label="Export">{() => <ExportPanel />}</Menu>;
}
