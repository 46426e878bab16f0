// Remakes the manual's picture of the live page:
// BATTEN=$PWD/build/batten CHROMIUM=/usr/bin/chromium node tests/peers/live/screenshot.js
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withLive, withPage } from "./browser.js";

await withPage(async (page, folder) => {
  writeFileSync(join(folder, "arch.lua"), readFileSync("docs/design.md", "utf8").match(/```lua\n([^]*?)```/)[1]);
  await withLive(page, folder, ["arch.lua", "-D", "u=0.35", "-D", "foot=4.5,0.4"], async () => {
    await page.locator("body[aria-busy=false]").waitFor();
    await page.locator("#status").evaluate((status) => status.remove());
    await page.screenshot({ path: "docs/images/live.png" });
  });
}, { width: 1000, height: 580 });
