/** Milliseconds for which a download's data stays available to the browser. */
const KEPT = 60_000;

/** Hands the user a file. */
export function download(name: string, content: BlobPart, type = "text/plain"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT);
}
