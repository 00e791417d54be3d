// Measures the time from a keystroke to its verdict in the built site: node latency.mjs URL

import { execFileSync } from "node:child_process";
import puppeteer from "puppeteer-core";

const KEYSTROKES = 21;
const PAIRS = [
  ["regex", "whole", "(ab)*a", "a(ba)*"],
  ["python,javascript", "search", String.raw`^\d{4}-\d\d$`, String.raw`^\d{4}-\d\d$`],
  ["python", "whole", String.raw`[\w.+-]+@[\w-]+(\.[\w-]+)+`, String.raw`[\w.+-]+@([\w-]+\.)+[\w-]+`],
  ["pcre", "whole", String.raw`(?=.*\d)(?=.*[a-z])(?=.*[A-Z]).{8,}`, String.raw`(?=.{8})(?=.*[A-Z])(?=.*[a-z]).*\d.*`],
  [
    "javascript",
    "captures",
    String.raw`^(https?):\/\/([^/:]+)(?::(\d+))?`,
    String.raw`^(https|http):\/\/([^:/]+)(?::([0-9]+))?`,
  ],
];

/** Types a letter and takes it back, again and again. Returns the milliseconds until each verdict's frame. */
async function timesOfTyping(count) {
  const [field, verdict] = [document.getElementById("right"), document.getElementById("verdict")];
  const times = [];
  for (let at = 0; at < count; at++) {
    await new Promise((wake) => setTimeout(wake, 100));
    const start = performance.now();
    field.value = at % 2 === 0 ? `${field.value}a` : field.value.slice(0, -1);
    field.dispatchEvent(new Event("input"));
    await new Promise((done) => new MutationObserver(done).observe(verdict, { childList: true }));
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

const browser = await puppeteer.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
});
for (const [syntax, meaning, left, right] of PAIRS) {
  const page = await browser.newPage();
  await page.goto(`${process.argv[2]}#${new URLSearchParams({ view: "compare", syntax, meaning, left, right })}`);
  await page.waitForSelector("[data-holds]");
  const loaded = await page.evaluate(() => performance.now());
  const times = await page.evaluate(timesOfTyping, KEYSTROKES);
  const [first, median, worst] = [loaded, times[KEYSTROKES >> 1], times.at(-1)].map(Math.round);
  console.log(`first verdict ${first} ms; keystroke: median ${median} ms, worst ${worst} ms  ${left}`);
  await page.close();
}
await browser.close();
