// Times a drag on the live page, from each move of the pointer to the new picture being in place:
// BATTEN=$PWD/build/batten CHROMIUM=/usr/bin/chromium node tests/peers/live/latency.js SCRIPT...
import { resolve } from "node:path";
import { centre, withLive, withPage } from "./browser.js";

const MOVES = 60;

function nextDelay() {
  window.delay = new Promise((done) => {
    addEventListener("pointermove", (move) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        done(performance.now() - move.timeStamp);
      });
      observer.observe(document.getElementById("stage"), { childList: true });
    }, { once: true, capture: true });
  });
}

for (const script of process.argv.slice(2)) {
  await withPage((page, folder) => withLive(page, folder, [resolve(script)], async () => {
    const [x, y] = await centre(page.locator(".handle, #stage.turns").last());
    const delays = [];
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (let move = 1; move <= MOVES; move++) {
      await page.evaluate(nextDelay);
      await page.mouse.move(x + 30 * Math.sin(move), y + 30 * Math.cos(move));
      delays.push(await page.evaluate(() => window.delay));
    }
    delays.sort((a, b) => a - b);
    console.log(`${script}: median ${delays[MOVES / 2].toFixed(0)} ms, 90% ${delays[0.9 * MOVES].toFixed(0)} ms`);
  }));
}
