import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { batten, withPage } from "./browser.js";

const CAPTION = `Is 1 < 2 & "<b>bold</b>"?`;
const SOURCE = `-- ${CAPTION}
local bt = require "batten"
local fig = bt.figure() --[[ </code></pre> ]]
fig:draw(bt.circle({ 0, 0 }, 1e-3), { legend = 'a\\'b' })
fig:save()
`;

test("the gallery shows each picture, caption and script, and its links lead to files", async () => {
  assert.deepEqual(await withPage(async (page, folder) => {
    mkdirSync(join(folder, "in/a b"), { recursive: true });
    writeFileSync(join(folder, "in/a b/#1 50%.lua"), SOURCE);
    writeFileSync(join(folder, "in/broken.lua"), "error('<no>')");
    assert.equal(spawnSync(batten, ["figures", "in"], { cwd: folder }).status, 1);
    await page.goto(pathToFileURL(join(folder, "output/index.html")).href);

    await page.locator(".overview a").first().click();
    const article = page.locator("article:target");
    assert.equal(await article.locator("figcaption p").first().textContent(), CAPTION);
    assert.equal(await article.locator("code").textContent(), SOURCE);
    assert.equal(await article.locator(".keyword").first().textContent(), "local");
    assert.ok(await article.locator("img").evaluate((image) => image.decode().then(() => image.naturalWidth > 100)));
    const links = await article.locator(".files a").evaluateAll((all) => all.map((link) => link.href));
    assert.deepEqual(links.map((link) => existsSync(fileURLToPath(link)) && link.slice(-3)), ["png", "svg", "pdf"]);
    assert.equal(await page.locator("pre.failure").textContent(), "in/broken.lua:1: <no>");

    await page.setViewportSize({ width: 375, height: 700 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  }), []);
});
