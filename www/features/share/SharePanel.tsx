import { useSignal } from "@preact/signals";
import { useId, useRef } from "preact/hooks";
import { copyText } from "../../lib/clipboard.ts";
import { pageAddress } from "../../lib/embed.ts";
import { grouped } from "../../lib/numbers.ts";
import type { Source } from "../../lib/source.ts";
import { Choice } from "../../ui/fields.tsx";
import { RestoreWork } from "./BackupButtons.tsx";
import { DownloadShown } from "./DownloadText.tsx";
import { canMakeLinks, LONGEST_LINK } from "./link.ts";
import { shownTexts } from "./texts.ts";
import { useLink } from "./useLink.ts";
import "./share.css";

/** Mail and chat programs may cut a link that is longer than this. */
const SAFE_LINK = 2000;

function Copyable({ label, hint, text }: { label: string; hint: string; text: string }) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const outcome = useSignal("");
  const copy = async () => {
    field.current?.select();
    const isCopied = await copyText(text);
    outcome.value = isCopied
      ? "Copied."
      : "The browser did not allow copying. The text is selected: press Ctrl+C or ⌘C.";
  };
  return (
    <div class="copyable">
      <label for={id}>{label}</label>
      <input type="text" id={id} ref={field} readOnly value={text} onFocus={() => field.current?.select()} />
      <button type="button" aria-label={`Copy: ${label}`} onClick={copy}>
        Copy
      </button>
      <p class="hint" aria-live="polite">
        {outcome.value || hint}
      </p>
    </div>
  );
}

function Links({ fragment }: { fragment: string }) {
  const link = pageAddress + fragment;
  const nouns = shownTexts().map(({ noun }) => `the ${noun}`);
  const texts = nouns.join(", ");
  const framed = `${pageAddress.replaceAll("&", "&amp;")}?embed${fragment}`;
  return (
    <>
      <Copyable label="Link" text={link} hint={`It holds ${texts} and what is on the screen. Nothing is uploaded.`} />
      {link.length > SAFE_LINK && (
        <p class="hint">
          It has {grouped(link.length)} characters, and some mail programs cut such links. <DownloadShown />
        </p>
      )}
      <Copyable
        label="Embed in a page"
        text={`<iframe src="${framed}" title="SLP Playground" width="100%" height="640" style="border: 0"></iframe>`}
        hint="Paste this HTML into a course page."
      />
      {(location.protocol === "file:" || /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname)) && (
        <p class="hint">
          This copy of the page is on your computer. Others can put the part from “#” on after the address of theirs.
        </p>
      )}
    </>
  );
}

/** A grammar that is kept as numbers never fits in a link. */
const sizeOf = (content: Source) => (typeof content === "string" ? content.length : Infinity);

function NoLink() {
  const texts = shownTexts();
  const longest = texts.reduce((long, text) => (sizeOf(text.content) > sizeOf(long.content) ? text : long));
  return (
    <>
      <p role="status">
        {canMakeLinks()
          ? `This ${longest.noun} is too long for a link, which holds ${grouped(LONGEST_LINK)} characters.`
          : "This browser lacks CompressionStream, which makes links."}{" "}
        {texts.length > 1 ? "Send files instead." : "Send the grammar as a file, to be opened under File."}
      </p>
      <DownloadShown />
    </>
  );
}

export function SharePanel() {
  const presents = useSignal(false);
  const fragment = useLink(presents);
  return (
    <div class="form">
      {fragment && <Links fragment={fragment} />}
      {fragment && <Choice label="Open in Present" on={presents} />}
      {fragment === null && <NoLink />}
      {import.meta.env.MODE === "production" && (
        <p class="offline">
          <a href="slp-playground.html" download>
            Download the playground as one file
          </a>
          <span class="hint">It opens with a double click, and needs no network.</span>
        </p>
      )}
      <p>
        <RestoreWork />
      </p>
    </div>
  );
}
