import { download } from "../../lib/download.ts";
import { downloadSource } from "../../lib/source.ts";
import { shownTexts, type Text } from "./texts.ts";

export function DownloadText({ text, label = `Download the ${text.noun}` }: { text: Text; label?: string }) {
  const { file, content } = text;
  return (
    <button type="button" onClick={() => (file ? download(file, content) : downloadSource(content))}>
      {label}
    </button>
  );
}

/** The files to send in place of a link. */
export function DownloadShown() {
  return (
    <span class="buttons">
      {shownTexts().map((text) => (
        <DownloadText key={text.name} text={text} />
      ))}
    </span>
  );
}
