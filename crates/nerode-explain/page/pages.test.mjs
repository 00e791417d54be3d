// Drives every topic's page in headless Chromium. With SCREENSHOTS set to a folder, it also saves pictures there.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

// The command and the fixtures are named from the root of the repository.
process.chdir(fileURLToPath(new URL("../../..", import.meta.url)));

const nerode = process.env.NERODE ?? "target/debug/nerode";
const folder = mkdtempSync(join(tmpdir(), "nerode-pages-"));
const browser = await puppeteer.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--no-sandbox"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const six = ["-f", "fixtures/automata/six-states.txt"];
const endsWithAb = ["-f", "fixtures/automata/ends-with-ab-unreachable.txt"];
const regex = ["(a|b)*abb", "--alphabet", "ab"];
const ordinary = {
  thompson: regex,
  subset: regex,
  table: six,
  moore: endsWithAb,
  hopcroft: six,
  classes: ["[ab]*ab"],
  equiv: [...endsWithAb, "-f", "fixtures/automata/ends-with-ab-duplicated.csv"],
  pump: ["a(bc)*d"],
  product: ["[ab]*a", "b[ab]*", "--alphabet", "ab"],
  brzozowski: six,
  joint: [...endsWithAb, "[ab]*ab", "--alphabet", "ab"],
  nonregular: ["palindromes"],
  all: ["[0-9]+(\\.[0-9]+)?"],
};

const names = ["</script><b>x</b>", "\"'&amp;<!--", "{story}`${x}`"];
const awkwardFile = join(folder, "a<b>'.json");
const transitions = names.flatMap((name, at) => [
  [name, "</style>", names[(at + 1) % 3]],
  [name, '"', name],
]);
const head = { format: "nerode-automaton", version: 1 };
writeFileSync(
  awkwardFile,
  JSON.stringify({ ...head, states: names, start: [names[0]], accepting: [names[1]], transitions }),
);
const awkwardRegex = "(</script>|\"'|<!--)*\\b";

/** Opens a topic's page, uses it, and fails on any console message or request. */
async function onPage(topic, operands, use) {
  const file = join(folder, "page.html");
  execFileSync(nerode, ["explain", topic, ...operands, "-o", file]);
  const page = await browser.newPage();
  const faults = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "request",
    (request) => request.isNavigationRequest() || request.url().startsWith("data:") || faults.push(request.url()),
  );
  await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
  await page.setViewport({ width: 1366, height: 768 });
  await page.goto(pathToFileURL(file).href);
  await use(page, (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent).join("|")));
  await page.close();
  assert.deepEqual(faults, []);
}

/** Visits every step, and checks that it is the one that --json gives and that it fits the screen. */
async function walk(topic, operands, label) {
  const { steps } = JSON.parse(execFileSync(nerode, ["explain", topic, ...operands, "--json"]));
  await onPage(topic, operands, async (page, text) => {
    for (const width of [1366, 375]) {
      await page.setViewport({ width, height: 768 });
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await page.keyboard.press("Home");
      for (const [at, step] of steps.entries()) {
        assert.equal(await text("#title"), step.title);
        assert.ok(
          await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
          `step ${at} overflows`,
        );
        const lowest = await page.$$eval("#figures figure", (all) =>
          Math.max(...all.map((it) => it.getBoundingClientRect().bottom)),
        );
        const bar = await page.$eval("#steps", (nav) => nav.getBoundingClientRect().top);
        assert.ok(
          label.startsWith("awkward") || lowest <= bar,
          `a machine of step ${at} is off the screen at ${width}`,
        );
        if (process.env.SCREENSHOTS && [Math.floor(steps.length * 0.6), steps.length - 1].includes(at)) {
          await page.screenshot({
            path: join(process.env.SCREENSHOTS, `${label}-${width}-${String(at).padStart(2, "0")}.png`),
          });
        }
        await page.keyboard.press("ArrowRight");
      }
      await page.click("#theme");
    }
    assert.equal(await page.$("main b"), null);
  });
}

for (const [topic, operands] of Object.entries(ordinary)) {
  test(`${topic}: every step`, () => walk(topic, operands, topic));
  const awkward = {
    thompson: [awkwardRegex],
    all: [awkwardRegex],
    equiv: ["-f", awkwardFile, awkwardRegex],
    product: ["-f", awkwardFile, "-f", awkwardFile],
    joint: ["-f", awkwardFile, awkwardRegex],
    nonregular: ["$^n #^n"],
  };
  test(`${topic}: markup stays text`, () => walk(topic, awkward[topic] ?? ["-f", awkwardFile], `awkward-${topic}`));
}

test("the controls work, and the graph stays still", () =>
  onPage("moore", six, async (page, text) => {
    const places = () =>
      page.$$eval("figure:first-child .shape", (nodes) =>
        nodes
          .map((node) => node.getBoundingClientRect())
          .map((box) => [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)]),
      );
    const before = await places();
    await page.click("#next");
    assert.equal(await text("figure:first-child .badge"), "1|2|2|1|1|2");
    await page.click("#back");
    assert.equal(await text("#count"), "1 / 6");
    await page.click("#play");
    await page.waitForFunction(() => document.getElementById("count").textContent === "3 / 6");
    await page.click("#slider", { offset: { x: 4, y: 18 } });
    assert.equal(await text("#play"), "Play");
    await page.keyboard.press("End");
    assert.equal(await text("#title"), "The minimal DFA");
    assert.deepEqual(await places(), before);
  }));

test("the address keeps the step, and a legend says what is drawn", () =>
  onPage("subset", regex, async (page, text) => {
    assert.doesNotMatch(await text("#legend"), /the set that moves/);
    for (let step = 0; step < 3; step++) await page.click("#next");
    assert.match(await text("#legend"), /the set that moves/);
    assert.match(page.url(), /#step=4$/);
    await page.reload();
    assert.equal(await text("#count"), "4 / 12");
    await page.evaluate(() => location.assign("#step=2"));
    await page.waitForFunction(() => document.getElementById("count").textContent === "2 / 12");
  }));

test("printing has every step", () =>
  onPage("table", six, async (page, text) => {
    const { steps } = JSON.parse(execFileSync(nerode, ["explain", "table", ...six, "--json"]));
    if (process.env.SCREENSHOTS) await page.pdf({ path: join(process.env.SCREENSHOTS, "printed.pdf") });
    await page.emulateMediaType("print");
    await page.waitForSelector("#printout article", { visible: true });
    assert.equal(await text("#printout h2"), steps.map((step, at) => `${at + 1}. ${step.title}`).join("|"));
    assert.equal((await page.$$("#printout .triangle")).length, 6);
  }));

test("long names are shown whole, and head the marking table", () => {
  const long = [
    "waiting_for_the_first_letter_of_the_word",
    "seen_one_letter_and_waiting_for_more",
    "done_and_accepting_everything",
  ];
  const file = join(folder, "long.csv");
  writeFileSync(
    file,
    `state,a,b\n>${long[0]},${long[1]},${long[0]}\n${long[1]},${long[2]},${long[0]}\n*${long[2]},${long[2]},${long[2]}`,
  );
  return onPage("table", ["-f", file], async (page, text) => {
    for (let step = 0; step < 2; step++) await page.click("#next");
    assert.equal((await text("figure:first-child .name")).replaceAll("|", ""), long.join(""));
    assert.equal(await text("thead th"), long.slice(0, 2).join("|"));
    assert.ok(await page.$eval("#panel", (panel) => panel.scrollWidth <= panel.clientWidth));
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, "long.png") });
  });
});

test("a typed word steps through both machines", () =>
  onPage("subset", regex, async (page, text) => {
    await page.type("#word", "ab");
    assert.equal(await text(".lane strong"), "✗ rejects|✗ rejects");
    await page.type("#word", "b");
    assert.equal(await text(".lane strong"), "✓ accepts|✓ accepts");
    assert.equal(await text("figure:last-child .state.lit .name"), "E");
    await page.click('.lane:last-child [data-at="1"]');
    assert.equal(await text("figure:last-child .state.lit .name"), "B");
  }));

test("a cell's suffix runs from both states", () =>
  onPage("table", six, async (page, text) => {
    for (let step = 0; step < 4; step++) await page.click("#next");
    await page.click('[aria-label^="Q3 and Q0"]');
    assert.equal(await text(".chip"), "Q3|Q5|Q5|Q0|Q1|Q3");
    assert.equal(await text(".lane strong"), "✓ accepts|✗ rejects");
    await page.waitForSelector('[data-at="2"][aria-current="true"]');
    assert.equal(await text(".state.lit .name, .state.ringed .name"), "Q3|Q5");
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, "cell.png"), fullPage: true });
  }));

test("practice corrects marks with their reasons", () =>
  onPage("table", six, async (page, text) => {
    for (const id of ["next", "practice", "next"]) await page.click(`#${id}`);
    assert.equal(await text("#details"), "");
    for (const pair of ["Q5 and Q1", "Q4 and Q3"]) await page.click(`[aria-label^="${pair}"]`);
    await page.click("#check");
    assert.deepEqual((await text("#feedback p")).split("|"), [
      "You found 1 of this round's 2 marks.",
      "✗ Wrongly marked: Q4 and Q3 go on 0 both to Q5; on 1 both to Q5. No such pair was marked before round 2.",
      "✗ Missed: on 0, Q5 and Q2 go to Q5 and Q4, marked in round 1.",
    ]);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, "practice.png"), fullPage: true });
    await page.click("#next");
    for (const pair of ["Q3 and Q0", "Q4 and Q0"]) await page.click(`[aria-label^="${pair}"]`);
    await page.click("#check");
    assert.equal(await text("#feedback p"), "✓ All correct.");
  }));
