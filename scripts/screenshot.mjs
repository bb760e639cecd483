// npm run screenshot: takes the README's picture from the built page.
import { join } from "node:path";
import { root } from "./shell.mjs";
import { visit } from "./visit.mjs";

await visit(
  async (page) => {
    await page.getByRole("button", { name: /period 3/ }).click();
    await page.getByRole("button", { name: "How was it found?" }).waitFor();
    await page.mouse.move(0, 0);
    // The picture is painted a frame after its workers answer.
    await page.waitForTimeout(1000);
    await page.screenshot({ path: join(root, "docs", "screenshot.png") });
  },
  { viewport: { width: 1360, height: 780 }, colorScheme: "light" },
);
