import { pageAddress } from "../../lib/embed.ts";
import { DownloadShown } from "./DownloadText.tsx";
import { useLink } from "./useLink.ts";
import "./share.css";

/** The way from a frame to the whole page, with what the visitor has changed. */
export function EmbedBar() {
  const fragment = useLink();
  return (
    <footer class="embed-bar row hint">
      <h1>SLP Playground</h1>
      <span>Changes here are not saved.</span>
      <span class="spacer" />
      {fragment === null ? (
        <DownloadShown />
      ) : (
        <a href={pageAddress + (fragment ?? "")} target="_blank" rel="noopener">
          Open in a new tab
        </a>
      )}
    </footer>
  );
}
