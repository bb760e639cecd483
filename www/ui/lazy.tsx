import { signal } from "@preact/signals";
import type { ComponentType } from "preact";

/** A component whose code is fetched when it is first shown, which keeps it out of the first load. */
export function lazy<Props extends object>(fetch: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const loaded = signal<ComponentType<Props> | "failed" | undefined>(undefined);
  let started = false;
  return (props) => {
    if (!started) {
      started = true;
      fetch().then(
        (component) => (loaded.value = component),
        () => (loaded.value = "failed"),
      );
    }
    const Loaded = loaded.value;
    if (Loaded === "failed") return <p role="alert">This part could not be loaded. Check the connection and reload.</p>;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
