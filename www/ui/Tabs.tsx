import type { ComponentType } from "preact";
import { useId } from "preact/hooks";

export interface Tab {
  /** Links hold it, so it never changes. */
  id: string;
  title: string;
  /** Mounted only while the tab is chosen. */
  Panel: ComponentType;
  /** For a tab that is not always there. It may read signals. */
  isShown?: () => boolean;
}

interface Props {
  label: string;
  tabs: Tab[];
  chosen: string;
  choose: (id: string) => void;
}

const isThere = ({ isShown }: Tab) => isShown?.() ?? true;

/** The chosen tab, or the first if that one is not there. */
export function openTab(all: Tab[], chosen: string): Tab {
  const tabs = all.filter(isThere);
  return tabs.find(({ id }) => id === chosen) ?? tabs[0];
}

export function Tabs({ label, tabs: all, chosen, choose }: Props) {
  const tabs = all.filter(isThere);
  const prefix = useId();
  const index = tabs.indexOf(openTab(all, chosen));
  const { id: current, Panel } = tabs[index];
  const onKeyDown = (event: KeyboardEvent) => {
    const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const { id } = tabs[(to + tabs.length) % tabs.length];
    choose(id);
    document.getElementById(prefix + id)?.focus();
  };
  return (
    <>
      <div class="pane-head">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map(({ id, title }) => (
            <button
              type="button"
              role="tab"
              key={id}
              id={prefix + id}
              data-tab={id}
              aria-selected={id === current}
              tabIndex={id === current ? 0 : -1}
              onClick={() => choose(id)}
            >
              {title}
            </button>
          ))}
        </div>
      </div>
      <div role="tabpanel" aria-labelledby={prefix + current} data-tab={current}>
        <Panel key={current} />
      </div>
    </>
  );
}
