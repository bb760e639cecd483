import type { RefObject } from "preact";

/** A hidden field, whose `click()` asks the user for files. */
export function FilePicker({
  field,
  open,
}: {
  field: RefObject<HTMLInputElement | null>;
  open: (files: File[]) => void;
}) {
  return (
    <input
      type="file"
      ref={field}
      multiple
      hidden
      onChange={({ currentTarget }) => {
        open([...(currentTarget.files ?? [])]);
        // Otherwise the same file could not be picked again.
        currentTarget.value = "";
      }}
    />
  );
}
