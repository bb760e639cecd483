import { download } from "../../lib/download.ts";

export function DownloadGrammar({ source, label = "Download the grammar" }: { source: string; label?: string }) {
  return (
    <button type="button" onClick={() => download("grammar.slp", source)}>
      {label}
    </button>
  );
}
