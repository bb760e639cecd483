import { useEffect, useRef } from "preact/hooks";
import { FilePicker } from "../../ui/FilePicker.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { Menu, MenuItem } from "../../ui/Menu.tsx";
import { acceptFiles, attempt, openFiles } from "./opening.ts";

const SaveItems = lazy(async () => (await import("./SaveItems.tsx")).SaveItems);
const Report = lazy(async () => (await import("./Report.tsx")).Report);

export function FileMenu() {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(acceptFiles, []);
  return (
    <>
      <Menu label="File">
        {(close) => (
          <>
            <MenuItem
              title="Open…"
              hint="A grammar, a text, sequences or a compressor's output; for RePair, both files. You can also drop or paste them on the page."
              onClick={() => {
                picker.current?.click();
                close();
              }}
            />
            <SaveItems close={close} />
          </>
        )}
      </Menu>
      <FilePicker field={picker} open={openFiles} />
    </>
  );
}

export function FileBanner() {
  // The banner is drawn once the visit has its first grammar, which a followed file must replace.
  useEffect(() => {
    if (!new URLSearchParams(location.search).has("follow")) return;
    const following = import("./follow.ts").then(({ followFiles }) => followFiles());
    return () => following.then((stop) => stop());
  }, []);
  return attempt.value ? <Report {...attempt.value} /> : null;
}
