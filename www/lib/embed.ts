// The page inside another page's frame, where it leaves the visitor's storage and history alone.

export const isEmbedded = new URLSearchParams(globalThis.location?.search).has("embed");

/** The address of the page, without a query or a fragment. */
export const pageAddress = globalThis.location?.href.replace(/[?#].*/s, "");
