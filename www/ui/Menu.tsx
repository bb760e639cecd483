import { useSignal } from "@preact/signals";
import type { ComponentChildren, Ref } from "preact";
import { useId, useRef } from "preact/hooks";

interface Props {
  label: string;
  /** For a menu whose fields change the picture, which it must not cover. */
  isAside?: boolean;
  /** Rendered only while the menu is open. */
  children: (close: () => void) => ComponentChildren;
}

const STOPS = "button:enabled, a[href], input:enabled:not([hidden]), select:enabled, textarea:enabled, summary";
/** Fields in which the up and down arrows mean something already. */
const TAKES_ARROWS = "select, textarea, .integer, [type=range], [type=radio], [type=number]";

/** Moves the focus through an open menu, and round at its ends. */
function moveFocus(event: KeyboardEvent, panel: HTMLElement): void {
  const focused = event.target as HTMLElement;
  const stops = [...panel.querySelectorAll<HTMLElement>(STOPS)].filter((stop) => stop.offsetParent);
  const at = stops.indexOf(focused);
  const moves: Record<string, number> = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1 };
  if (!focused.matches("input")) Object.assign(moves, { Home: 0, End: -1 });
  const to = moves[event.key];
  if (to === undefined || focused.matches(TAKES_ARROWS)) return;
  event.preventDefault();
  stops.at(to % stops.length)?.focus();
}

interface ItemProps {
  title: string;
  hint: string;
  onClick: () => void;
  disabled?: boolean;
  button?: Ref<HTMLButtonElement>;
}

export function MenuItem({ title, hint, onClick, disabled, button }: ItemProps) {
  return (
    <button type="button" class="menu-item" ref={button} disabled={disabled} onClick={onClick}>
      <strong>{title}</strong> <span class="hint">{hint}</span>
    </button>
  );
}

/** A toolbar button with a panel under it. The arrow keys move in it, and Escape or a click elsewhere closes it. */
export function Menu({ label, isAside, children }: Props) {
  const id = useId();
  const isOpen = useSignal(false);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const onBeforeToggle = ({ newState }: ToggleEvent) => {
    const { left = 0, bottom = 0 } = button.current?.getBoundingClientRect() ?? {};
    panel.current?.style.setProperty("--left", `${left}px`);
    panel.current?.style.setProperty("--top", `${bottom + 4}px`);
    isOpen.value = newState === "open";
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (isOpen.value && panel.current) moveFocus(event, panel.current);
    else if (event.key === "ArrowDown") {
      event.preventDefault();
      button.current?.click();
    }
  };
  return (
    <>
      <button type="button" ref={button} class="menu-button" popovertarget={id} onKeyDown={onKeyDown}>
        {label}
      </button>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls in it */}
      <div
        ref={panel}
        id={id}
        class={isAside ? "menu aside" : "menu"}
        popover="auto"
        onBeforeToggle={onBeforeToggle}
        onKeyDown={onKeyDown}
      >
        {isOpen.value && children(() => panel.current?.hidePopover())}
      </div>
    </>
  );
}
