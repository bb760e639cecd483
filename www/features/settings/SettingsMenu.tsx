import type { Engine } from "../../../pkg/slp_playground.js";
import { THEMES, theme } from "../../model/appearance.ts";
import { options, setOptions } from "../../model/state.ts";
import { Switch } from "../../ui/fields.tsx";
import { Menu } from "../../ui/Menu.tsx";

function Settings() {
  return (
    <div class="form">
      <label class="field">
        Theme
        <select value={theme.value} onChange={(event) => setOptions({ theme: event.currentTarget.value })}>
          {THEMES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <Switch option="projector" label="Large type for a projector" />
      <Switch option="zeroBased" label="Count positions from 0, as [start, end)" />
      <label class="field">
        Engine
        <select
          value={options.value.engine}
          onChange={(event) => setOptions({ engine: event.currentTarget.value as Engine })}
        >
          <option value="recompression">Recompression (fast, any size)</option>
          <option value="ap-table">AP-table (small grammars)</option>
        </select>
      </label>
      <p class="hint">Both give the same results. AP-table is the published algorithm.</p>
    </div>
  );
}

export function SettingsMenu() {
  return <Menu label="Settings">{() => <Settings />}</Menu>;
}
