import { expect, test } from "@playwright/test";
import { decodeLink, encodeLink, LinkError } from "../../www/features/share/link.ts";
import { fragmentOf } from "./sharing.ts";

const state = { source: 'S = "é\ud800 #%" T\nT = a^7' };

test("no cut or changed character is misread", async () => {
  const link = await encodeLink(state);
  for (let at = 0; at < link.length; at++) {
    await expect(decodeLink(link.slice(0, at))).rejects.toThrow(LinkError);
    const changed = link.slice(0, at) + (link[at] === "Q" ? "g" : "Q") + link.slice(at + 1);
    const outcome = await decodeLink(changed).catch((error) => error);
    if (!(outcome instanceof LinkError)) expect(outcome).toEqual(state);
  }
});

test("a link survives line wrapping and the punctuation after it", async () => {
  const link = await encodeLink(state);
  expect(await decodeLink(`${link.slice(0, 20)}%0D%0A%20${link.slice(20)}).`)).toEqual(state);
});

test("JSON that is not a state is refused", async () => {
  for (const json of ["", "null", "[]", '"S = a"', '{"source":1}', Buffer.from('{"source":"\xff"}', "latin1")]) {
    await expect(decodeLink(fragmentOf(json))).rejects.toThrow("damaged");
  }
});

test("the longest state that gets a link also opens", async () => {
  const sized = (bytes) => ({ source: "a".repeat(bytes - '{"source":""}'.length) });
  expect((await decodeLink(await encodeLink(sized(2 ** 21)))).source.length).toBe(sized(2 ** 21).source.length);
  expect(await encodeLink(sized(2 ** 21 + 1))).toBeUndefined();
  await expect(decodeLink(fragmentOf(JSON.stringify(sized(2 ** 21 + 1))))).rejects.toThrow("limit");
});
