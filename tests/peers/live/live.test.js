import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { batten, centre, withLive, withPage } from "./browser.js";

const ARCH = `-- An <i>arch</i>.
local bt = require "batten"
local p = bt.params { u = { default = 0.5, min = 0, max = 1 }, foot = { 4, 0 }, net = { { 1, 2 }, { 3, 2 } },
    dashed = false, color = { choices = { "blue", "green" } } }
local arch = bt.bezier { { 0, 0 }, p.net[1], p.net[2], p.foot }
bt.measure("height", arch:at(p.u).y)
local fig = bt.figure()
fig:draw(arch, { color = p.color, dash = p.dashed or nil })
fig:dots({ arch:at(p.u), p.net[1], p.net[2] })
fig:dots({ p.foot }, { color = "#ff0000" })
fig:save()
`;

const BOX = `local bt = require "batten"
local scene = bt.scene { camera = "perspective" }
scene:dots({ bt.params { top = { 1, 0, 2 } }.top }, { color = "#ff0000" })
scene:draw(bt.surface.extrude(bt.polyline { { 0, 0, 0 }, { 2, 0, 0 }, { 2, 1, 0 } }, { 0, 0, 1 }))
scene:save()
`;

/** Lets the test read the text of the picture, which the page holds only as a blob. */
function keepBlobs() {
  const create = URL.createObjectURL;
  window.blobs = {};
  URL.createObjectURL = (blob) => {
    const address = create(blob);
    window.blobs[address] = blob;
    return address;
  };
}

/** Waits until the page shows, byte for byte, what the command line draws with these flags. */
async function sees(page, folder, ...flags) {
  execFileSync(batten, ["expected.lua", "-f", "svg", ...flags], { cwd: folder, stdio: "ignore" });
  const expected = readFileSync(join(folder, "output/expected.svg"), "utf8");
  const shown = () => page.evaluate(() => window.blobs[document.getElementById("picture").src].text());
  for (let tries = 0; tries < 600 && await shown() !== expected; tries++) await page.waitForTimeout(50);
  assert.ok(await shown() === expected, `the picture is not that of ${flags.join(" ")}`);
}

/** The flags of the command that the page offers, once it is at rest. */
async function offeredFlags(page) {
  await page.locator("body[aria-busy=false]").waitFor();
  return (await page.locator("#command").textContent()).replaceAll("'", "").split(" ").slice(2);
}

/** Where the pure red of the picture lies on the screen. */
function redDot() {
  const image = document.getElementById("picture");
  const { x, y, width, height } = image.getBoundingClientRect();
  const context = new OffscreenCanvas(innerWidth, innerHeight).getContext("2d");
  context.drawImage(image, x, y, width, height);
  const { data } = context.getImageData(0, 0, innerWidth, innerHeight);
  const red = [...Array(data.length / 4).keys()].filter((i) => data[4 * i] > 250 && data[4 * i + 1] < 5);
  const mean = (of) => red.reduce((sum, i) => sum + of(i), 0) / red.length + 0.5;
  return [mean((i) => i % innerWidth), mean((i) => Math.floor(i / innerWidth))];
}

function assertClose(actual, expected, pixels) {
  assert.ok(Math.hypot(actual[0] - expected[0], actual[1] - expected[1]) <= pixels, `${actual} is not ${expected}`);
}

/** Runs the steps on a live page. They get `save`, which also says what is expected unless told otherwise. */
async function session(source, flags, steps) {
  assert.deepEqual(await withPage(async (page, folder) => {
    const save = (text, expected = text) => {
      writeFileSync(join(folder, "expected.lua"), expected);
      writeFileSync(join(folder, "arch.lua"), text);
    };
    save(source);
    await page.addInitScript(keepBlobs);
    await withLive(page, folder, ["arch.lua", ...flags], () => steps(page, sees.bind(null, page, folder), save));
  }), []);
}

test("the controls and handles set the parameters", () => session(ARCH, ["-D", "u=0.1"], async (page, sees) => {
  await sees("-D", "u=0.1");
  assert.equal(await page.locator("#caption").textContent(), "An <i>arch</i>.");

  const slider = page.getByRole("slider", { name: "u" });
  await page.mouse.click(...await centre(slider));
  await sees();
  assert.equal(await page.locator("#measures dd").textContent(), "1.5");
  await slider.press("ArrowRight");
  await page.getByLabel("dashed").check();
  await page.getByLabel("color").selectOption("green");
  await sees("-D", "u=0.51", "-D", "dashed=true", "-D", "color=green");
  await page.locator("#parameter-u").fill("7");
  await page.keyboard.press("Enter");
  await page.getByText("u must be a number from 0 to 1").waitFor();
  await page.getByRole("button", { name: "Reset" }).click();
  await sees();

  // This drag makes the figure's bounds grow, and the point must stay under the pointer all the same.
  const foot = page.getByRole("button", { name: "foot" });
  const [x, y] = await centre(foot);
  const unit = (x - (await centre(page.getByRole("button", { name: "net.1" })))[0]) / 3;
  assertClose(await page.evaluate(redDot), [x, y], 1);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - unit / 2, y + unit / 2, { steps: 10 });
  const flags = await offeredFlags(page);
  assertClose(flags[1].replace("foot=", "").split(",").map(Number), [3.5, -0.5], 1.5 / unit);
  assertClose(await page.evaluate(redDot), [x - unit / 2, y + unit / 2], 2);
  await page.mouse.up();
  await sees(...flags);

  await page.getByRole("button", { name: "net.2" }).press("Shift+ArrowUp");
  assert.match((await offeredFlags(page))[3], /^net=1,2;3,2\.\d+$/);
  await sees(...await offeredFlags(page));

  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("PDF").click()]);
  assert.equal(download.suggestedFilename(), "arch.pdf");
  assert.equal(readFileSync(await download.path(), "latin1").slice(0, 5), "%PDF-");
}));

test("the script is edited, broken and mended", () => session(ARCH, ["--time-limit", "2"], async (page, sees, save) => {
  await page.getByRole("slider", { name: "u" }).fill("0.8");
  const edited = ARCH.replace("{ 0, 0 }", "{ -1, 1 }");
  save(edited);
  await sees("-D", "u=0.8");

  for (const [line, message] of [["fig:drow(arch)", "arch.lua:11: "], ["while true do end", "time limit"]]) {
    save(edited.replace("fig:save()", line), edited);
    await page.locator("#message", { hasText: message }).waitFor();
    assert.equal((await page.locator("#excerpt .blamed").textContent()).trim(), `11  ${line}`);
    await sees("-D", "u=0.8");
  }

  save(ARCH);
  await sees("-D", "u=0.8");
  await page.locator("#failure").waitFor({ state: "hidden" });

  // A setting gives way to an edited default, and to a range that no longer holds it.
  save(ARCH.replace("default = 0.5", "default = 0.25"));
  await sees();
  await page.getByRole("slider", { name: "u" }).fill("0.9");
  await sees("-D", "u=0.9");
  save(ARCH.replace("default = 0.5", "default = 0.25").replace("max = 1", "max = 0.6"));
  await sees();
}));

test("a scene is turned, and a point in it dragged", () => session(BOX, [], async (page, sees) => {
  await sees();
  await page.mouse.move(400, 300);
  await page.mouse.down();
  await page.mouse.move(500, 325, { steps: 5 });
  await page.mouse.up();
  await sees("--turn=-0.8,0.2");
  assert.deepEqual(await offeredFlags(page), ["--turn=-0.8,0.2"]);

  const [x, y] = await centre(page.getByRole("button", { name: "top" }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 20, { steps: 4 });
  await sees(...await offeredFlags(page));
  assertClose(await page.evaluate(redDot), [x + 40, y + 20], 3);
}));
