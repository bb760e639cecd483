// What the page needs of a browser, so that it can say what is missing instead of failing in parts.

/** A module with one function that takes a 128-bit vector. Only a browser with SIMD accepts that type. */
const WITH_VECTOR_TYPE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0]);

const NEEDS: { name: string; isMet: () => boolean }[] = [
  { name: "WebAssembly", isMet: () => typeof WebAssembly === "object" },
  { name: "WebAssembly's SIMD instructions", isMet: () => WebAssembly.validate(WITH_VECTOR_TYPE) },
  { name: "Web Workers", isMet: () => typeof Worker === "function" },
  { name: "popovers", isMet: () => "showPopover" in HTMLElement.prototype },
];

/** What to tell the visitor, if this browser cannot run the page. */
export function obstacle(): string | undefined {
  const missing = NEEDS.find(({ isMet }) => !isMet());
  if (!missing) return undefined;
  return (
    `SLP Playground needs ${missing.name}, which this browser lacks or has turned off, as a strict security mode may. ` +
    "It is made for Chrome and Edge 114, Firefox 125, Safari 17 and later. Your saved work is untouched."
  );
}
