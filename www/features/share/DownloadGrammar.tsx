import { downloadSource, type Source } from "../../lib/source.ts";

export function DownloadGrammar({ source, label = "Download the grammar" }: { source: Source; label?: string }) {
  return (
    <button type="button" onClick={() => downloadSource(source)}>
      {label}
    </button>
  );
}
