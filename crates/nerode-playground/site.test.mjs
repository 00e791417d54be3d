// Drives the built site in headless Chromium, and checks its answers against the command.
// With SCREENSHOTS set to a folder, it also saves pictures there.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import puppeteer from "puppeteer-core";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const dist = "crates/nerode-playground/dist";
const command = process.env.NERODE ?? "target/debug/nerode";
const folder = mkdtempSync(join(tmpdir(), "nerode-playground-"));

// The site is served from a folder, and the module with no type of its own, as plain hosts do.
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const server = createServer(({ url }, response) => {
  const name = readdirSync(dist).find((name) => url === `/play/${name}`);
  response.writeHead(name ? 200 : 404, { "content-type": types[extname(url)] ?? "application/octet-stream" });
  response.end(name && readFileSync(join(dist, name)));
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const site = `http://127.0.0.1:${server.address().port}/play/`;
const browser = await puppeteer.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
});
after(async () => {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
});

const nerode = (args, input) => spawnSync(command, args, { input, encoding: "utf8" }).stdout;

/** Opens the site at an address, uses it, and fails on any console message or request to elsewhere. */
async function onSite(settings, use) {
  const page = await browser.newPage();
  const faults = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on(
    "request",
    (request) => /^(data|blob):/.test(request.url()) || request.url().startsWith(site) || faults.push(request.url()),
  );
  await (await page.createCDPSession()).send("Browser.setDownloadBehavior", {
    behavior: "allow",
    downloadPath: folder,
  });
  await page.setViewport({ width: 1366, height: 768 });
  const settled = () =>
    page.waitForFunction(() => !document.querySelector('.view:not([hidden]) [aria-busy="true"]'), { polling: 10 });
  const tools = {
    page,
    settled,
    text: (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent).join("|")),
    holds: () => page.$eval('[role="status"]', (verdict) => verdict.dataset.holds),
    async go(settings) {
      const follow = (hash) =>
        new Promise((done) => {
          addEventListener("hashchange", () => done(), { once: true });
          location.hash = hash;
        });
      await page.evaluate(follow, `${new URLSearchParams(settings)}&`);
      await settled();
    },
    async downloaded(selector, name) {
      rmSync(join(folder, name), { force: true });
      // Chromium drops the eleventh download within a second.
      await new Promise((wake) => setTimeout(wake, 120));
      await page.click(selector);
      const arrived = () => existsSync(join(folder, name)) && statSync(join(folder, name)).size > 0;
      for (let tries = 0; tries < 400 && !arrived(); tries++) await new Promise((wake) => setTimeout(wake, 25));
      return readFileSync(join(folder, name), "utf8");
    },
  };
  await page.goto(`${site}index.html#${new URLSearchParams(settings)}`);
  await settled();
  await use(tools);
  await page.close();
  assert.deepEqual(faults, []);
}

test("the site is under 4 MB", () => {
  assert.ok(readdirSync(dist).reduce((sum, name) => sum + statSync(join(dist, name)).size, 0) < 4_000_000);
});

test("verdicts and witnesses are those of the command", () =>
  onSite({ view: "compare", syntax: "python", left: "a+", right: "aa*" }, async ({ go, holds, text }) => {
    assert.equal(await holds(), "true");
    const shared = JSON.parse(readFileSync("fixtures/cases/dialects.json")).filter((it) => "a" in it);
    const pairs = [
      ...shared.map((it) => [[it.syntax].flat().join(), it.a, it.b]),
      ["regex", "", "a?"],
      ["regex", "x(ab)*y", "xab*y"],
      ["textbook", "(a+b)*", "(a*b*)*"],
      ["textbook", "a*", "(a+b)*"],
      ["go,pcre", "(a*)(a*)", "(a*?)(a*)"],
      ["javascript,python", "/^.$/", "^.$"],
    ];
    const seen = new Set();
    for (const [syntax, left, right] of pairs) {
      for (const meaning of ["whole", "search", "matches", "captures"]) {
        const flags = meaning === "whole" ? [] : [`--${meaning}`];
        const printed = nerode(["equiv", "--json", "--syntax", syntax, ...flags, "-e", left, "-e", right]);
        const expected = printed ? JSON.parse(printed) : {};
        await go({ view: "compare", syntax, meaning, left, right });
        assert.equal(await holds(), expected.holds?.toString(), `${syntax} ${meaning} ${left} ${right}`);
        if (expected.holds === false && /^[\w.-]*$/.test(expected.witness)) {
          assert.equal((await text("dd .witness")).split("|")[0], `"${expected.witness}"`);
        }
        seen.add(`${meaning} ${expected.holds}`);
      }
    }
    assert.ok(shared.length > 2 && seen.size >= 8, [...seen].join());
  }));

test("typing updates the verdict and the address, and an error is underlined", () =>
  onSite({ view: "compare", syntax: "python", left: "😀a+", right: "😀a" }, async ({ page, settled, holds, text }) => {
    assert.equal(await holds(), "false");
    await page.focus("#right");
    await page.keyboard.press("End");
    await page.keyboard.type("(a*");
    await settled();
    assert.deepEqual([await holds(), await text(".underlined.error")], [undefined, "("]);
    await page.keyboard.type(")");
    await page.waitForFunction(() => location.hash.includes("a*%29"));
    await page.reload();
    await settled();
    assert.equal(await holds(), "true");
    await page.click('#translate [value="javascript"]');
    await settled();
    assert.equal(
      `${await text(".translated")}\n`,
      nerode(["compile", "--syntax", "python", "😀a+", "--emit-syntax", "javascript"]),
    );
    await page.click("#translation button:nth-child(2)");
    await settled();
    assert.deepEqual([await holds(), await page.$eval("#rightSyntax", (it) => it.value)], ["true", "javascript"]);
  }));

test("an explosion ends at a limit, and a keystroke cancels it", () =>
  onSite({ view: "automaton", source: "[ab]*a[ab]{30}" }, async ({ page, go, settled, holds, text }) => {
    assert.match(await text("#source-remarks"), /more than the limit of/);
    assert.equal(await text(".underlined.error"), "[ab]{30}");
    await go({ view: "compare", left: "(?=.*a.{25}).*b.{25}", right: "a" });
    // The workers are watched, so that a verdict after waiting does not pass for a cancellation.
    await page.evaluate(() => {
      const { terminate } = Worker.prototype;
      Worker.prototype.terminate = function () {
        document.body.dataset.terminated = "true";
        terminate.call(this);
      };
      const type = (id, value) =>
        Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event("input"));
      type("left", "(?:[ab]*a[ab]{28}(?<![ab]*b[ab]{27}))+");
      setTimeout(() => type("left", "a"), 30);
    });
    await page.waitForFunction(() => document.getElementById("left").value === "a");
    await settled();
    assert.deepEqual([await holds(), await page.$eval("body", (body) => body.dataset.terminated)], ["true", "true"]);
  }));

test("every topic has the command's steps, and the address keeps the step", () =>
  onSite({ view: "automaton" }, async ({ page, go, settled, text }) => {
    const topics = await page.$$eval("#topic optgroup option", (options) => options.map((option) => option.value));
    const [source, other, language] = ["(a|b)*abb", "a[ab]*", "palindromes"];
    assert.equal(topics.length, 16);
    for (const topic of topics) {
      const isOperation = ["union", "difference", "xor"].includes(topic);
      const operands =
        topic === "nonregular"
          ? [language]
          : isOperation || /equiv|joint|product/.test(topic)
            ? [source, other]
            : [source];
      const { steps } = JSON.parse(
        nerode([
          "explain",
          ...(isOperation ? ["product", "--op", topic] : [topic]),
          ...operands,
          "--alphabet",
          "ab",
          "--json",
        ]),
      );
      await go({ view: "automaton", source, other, language, alphabet: "ab", topic, step: 2 });
      assert.deepEqual([await text("#title"), await text("#count")], [steps[1].title, `2 / ${steps.length}`]);
    }
    await page.focus("#next");
    await page.keyboard.press("ArrowRight");
    await page.waitForFunction(() => location.hash.includes("step=3"));
    await go({ view: "automaton", source, alphabet: "ab" });
    await page.type("#word", "aabb");
    await settled();
    assert.equal(await text("figcaption"), "The NFA|The DFA|The minimal DFA");
    assert.equal(await text(".lane strong"), "✓ accepts|✓ accepts|✓ accepts");
  }));

test("a file is opened or dropped, and saved in every format", () =>
  onSite({ view: "automaton" }, async ({ page, settled, text, downloaded }) => {
    const file = join(folder, "table.csv");
    writeFileSync(file, Buffer.from("\ufeffstate;é;b\r\n>p;q;p\r\n*q;r;p\r\n*r;q;p\r\n", "utf16le"));
    await (await page.$("#file")).uploadFile(file);
    await page.waitForFunction(() => document.getElementById("source").value.includes("é"));
    await settled();
    assert.equal(await text("#details li"), "The DFA has 3 states.|The minimal DFA has 2 states.");
    const names = {
      tikz: "minimal.tex",
      mermaid: "minimal.mmd",
      rust: "minimal.rs",
      regex: "minimal.re",
      table: "minimal.txt",
      html: "steps.html",
    };
    for (const format of await page.$$eval("#save-format option", (options) => options.map((option) => option.value))) {
      await page.select("#save-format", format);
      const saved = await downloaded("#save", names[format] ?? `minimal.${format}`);
      if (format === "html") assert.match(saved, /^<!doctype html>.*q_r/s);
      else assert.equal(saved, nerode(["minimize", file, "--emit", format, "--prefix", "automaton"]), format);
    }
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["a.\nb*\n"], "list.words"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    });
    await page.waitForFunction(() => document.getElementById("from").value === "words");
    await settled();
    await page.type("#word", "b*");
    assert.match(await text(".lane strong"), /^✓/);
  }));

test("tokens, findings and code are those of the command", () =>
  onSite({ view: "lexer" }, async ({ page, settled, text, downloaded }) => {
    const spec = join(folder, "lexer.toml");
    for (const example of await page.$$("#view-lexer .examples button")) {
      await example.click();
      await settled();
      writeFileSync(spec, await page.$eval("#spec", (area) => area.value));
      const tokens = nerode(["lex", spec, "--json"], await page.$eval("#sample", (area) => area.value))
        .trim()
        .split("\n")
        .map(JSON.parse);
      assert.equal(await text(".editor .token"), tokens.map((token) => token.text).join("|"));
      assert.equal(await text("#token-table td:first-child"), tokens.map((token) => token.kind).join("|"));
      const { findings, notes } = JSON.parse(nerode(["check", spec, "--json"]));
      assert.equal((await page.$$("#spec-remarks li")).length, findings.length + notes.length);
    }
    assert.match(await text(".underlined.warning"), /while.*\|.*\\\*/);
    assert.equal(await downloaded("#get-rust", "lexer.rs"), nerode(["build", spec]));
    assert.equal(await downloaded("#get-c", "lexer.c"), nerode(["build", spec, "--emit", "c"]));
    execFileSync("cc", ["-fsyntax-only", join(folder, "lexer.c")]);
  }));

test("Back returns to what was typed, a product is saved as one, and a finding leads to its line", () =>
  onSite({ view: "compare", left: "mine", right: "" }, async ({ page, go, settled, text, downloaded }) => {
    await page.click("#view-compare .examples button");
    await page.click("#tab-lexer");
    await page.evaluate(() => history.go(-2));
    await page.waitForFunction(() => document.getElementById("left").value === "mine");
    await go({ view: "automaton", source: "a*", other: "(aa|b)*", topic: "product" });
    await page.select("#save-format", "regex");
    assert.equal(await downloaded("#save", "minimal.re"), "(aa)*\n");
    await go({ view: "automaton", source: "ab?", topic: "table", step: 3, practise: "yes" });
    assert.deepEqual([await text("#details"), (await page.$$(".guess")).length], ["", 6]);
    const spec = `rules = [\n{ name = "A", regex = "a+" },\n{ name = "B", text = "a" },${"\n".repeat(90)}]`;
    await go({ view: "lexer", spec });
    await page.click(".place");
    await settled();
    assert.ok(
      await page.$eval("#spec", (area) => area.parentElement.scrollTop < 50 && area.selectionEnd > area.selectionStart),
    );
  }));

test("text from the address stays text", () =>
  onSite({ view: "<b>", left: "%", syntax: "<b>", meaning: "constructor", to: "<b>" }, async ({ page, go, text }) => {
    const markup = '</textarea></text><b>x</b><img src=x onerror="alert(1)">';
    const table = `a\n-> ${JSON.stringify(markup)} q\n* q q`;
    const cases = [
      [{ view: "compare", left: markup, right: `${markup}|`, to: "python" }, ".translated"],
      [{ view: "compare", left: markup, right: "z{99}", meaning: "captures" }, ".found mark"],
      [{ view: "automaton", source: table, topic: "table", step: 2, word: markup }, "#figures .name"],
      [{ view: "lexer", spec: `rules = [{ name = '${markup}', text = 'a' }]`, text: markup }, "#spec-remarks"],
    ];
    for (const [settings, shown] of cases) {
      await go(settings);
      assert.match((await text(shown)).replaceAll("|", ""), /<b>x/, shown);
      assert.equal(await page.$("main b, main img"), null);
    }
  }));

test("every example works, on a phone and in the dark too, and passes axe", () =>
  onSite({}, async ({ page, settled, text }) => {
    await page.evaluate(axe.source);
    for (const [width, height, scheme] of [
      [1366, 768, "light"],
      [375, 740, "dark"],
    ]) {
      await page.setViewport({ width, height });
      await page.emulateMediaFeatures([
        { name: "prefers-color-scheme", value: scheme },
        { name: "prefers-reduced-motion", value: "reduce" },
      ]);
      for (const view of ["compare", "automaton", "lexer"]) {
        assert.equal(await page.$eval(".view:not([hidden])", (section) => section.id), `view-${view}`);
        for (const [at, example] of (await page.$$(`#view-${view} .examples button`)).entries()) {
          await example.press("Enter");
          await settled();
          assert.equal(await text(`#view-${view} li.error`), "");
          assert.ok(
            await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
            `${view} ${at} overflows`,
          );
          if (process.env.SCREENSHOTS)
            await page.screenshot({
              path: join(process.env.SCREENSHOTS, `${view}-${width}-${at}.png`),
              fullPage: true,
            });
          const { violations } = await page.evaluate(() => axe.run());
          assert.deepEqual(
            violations.map((it) => `${view} ${at} ${width}: ${it.id} ${it.nodes.map((node) => node.target)}`),
            [],
          );
        }
        await page.focus('[role="tab"][aria-selected="true"]');
        await page.keyboard.press("ArrowRight");
      }
    }
  }));
