// Links to the page, made and read as docs/sharing.md says, without the page's own code.
import { deflateSync, inflateSync } from "node:zlib";

/**
 * The fragment that holds these bytes, which need not be good JSON.
 * @param {string | Uint8Array} json
 * @returns {string}
 */
export function packedFragment(json) {
  return `#v1.${deflateSync(json).toString("base64url")}.end`;
}

/**
 * @param {{ source: string, options?: object, view?: object, selection?: object }} state
 * @returns {string}
 */
export function fragmentOf(state) {
  return packedFragment(JSON.stringify(state));
}

/**
 * What a link holds, if it is one.
 * @param {string} link
 * @returns {object | undefined}
 */
export function stateOf(link) {
  const data = /#v1\.(.*)\.end$/.exec(link)?.[1];
  return data ? JSON.parse(inflateSync(Buffer.from(data, "base64url")).toString()) : undefined;
}
