// What the browser tests share: a scratch folder, a page, and a running `batten live`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";

export const batten = process.env.BATTEN;

/** Calls `body` with a page and an empty folder, and gives the errors that the page raised. */
export async function withPage(body, viewport = { width: 1200, height: 720 }) {
  const folder = mkdtempSync(join(tmpdir(), "batten-browser-"));
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args });
  try {
    const page = await browser.newPage({ viewport });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await body(page, folder);
    return errors;
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

/** Calls `body` while the page shows the script. */
export async function withLive(page, folder, words, body) {
  const server = spawn(batten, ["live", ...words], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(server, "exit");
  try {
    const [address] = await Promise.race([once(server.stdout, "data"), ended]);
    await page.goto(String(address).trim());
    await page.locator("#picture").waitFor();
    await body();
  } finally {
    server.kill("SIGINT");
    await ended;
  }
}

/** The middle of an element, in pixels. */
export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}
