import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";

interface Props {
  label: string;
  /** Rendered only while the menu is open. */
  children: (close: () => void) => ComponentChildren;
}

/** A toolbar button with a panel under it. Escape or a click elsewhere closes it. */
export function Menu({ label, children }: Props) {
  const [id, isOpen] = [useId(), useSignal(false)];
  const [button, panel] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const onBeforeToggle = ({ newState }: ToggleEvent) => {
    const { left = 0, bottom = 0 } = button.current?.getBoundingClientRect() ?? {};
    panel.current?.style.setProperty("--left", `${left}px`);
    panel.current?.style.setProperty("--top", `${bottom + 4}px`);
    isOpen.value = newState === "open";
  };
  return (
    <>
      <button type="button" ref={button} class="menu-button" popovertarget={id}>
        {label}
      </button>
      <div ref={panel} id={id} class="menu" popover="auto" onBeforeToggle={onBeforeToggle}>
        {isOpen.value && children(() => panel.current?.hidePopover())}
      </div>
    </>
  );
}
