/** The pane in Chromium, as `delta-margin site` writes it: under a sub-path, with the headers in its _headers file. */
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { cli } from "./cli";
import { bridgeScript, FakeExcel, functionCaller } from "./fake-excel/host";
import { OFFICE_JS, scratchFolder } from "./paths";
import { findProgram } from "./programs";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const SUB_PATH = "/tools/delta-margin/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".png": "image/png" };

function serveSite(folder) {
  cli("site", "--url", `https://example.com${SUB_PATH}`, "--out", folder);
  const [, policy] = /Content-Security-Policy: (.*)/.exec(readFileSync(join(folder, "_headers"), "utf8"));
  const server = createServer(({ url }, response) => {
    const path = join(folder, url.slice(SUB_PATH.length).split("?")[0]);
    if (!url.startsWith(SUB_PATH) || !existsSync(path)) return response.writeHead(404).end();
    return response
      .writeHead(200, { "Content-Security-Policy": policy, "Content-Type": TYPES[extname(path)] })
      .end(readFileSync(path));
  });
  return new Promise<any>((resolve) => server.listen(0, "127.0.0.1", () => resolve(server)));
}

/** Starts the site and the browser for a test file. After each test, no request may have gone elsewhere, and no error been logged. */
export function usePane() {
  const folder = scratchFolder();
  let server, browser;
  const [contexts, faults] = [[], []];
  beforeAll(async () => {
    server = await serveSite(folder);
    browser = await chromium.launch({
      executablePath: findProgram("CHROMIUM", "chromium", "chromium-browser"),
      args: ["--disable-background-networking", "--disable-component-update"],
    });
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  /** With `excel` it opens the task pane against that fake host, and otherwise the plain page. */
  return async function open({ excel = undefined as FakeExcel, ...settings } = {}) {
    const site = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
    const context = await browser.newContext({ viewport: { width: 320, height: 720 }, ...settings });
    contexts.push(context);
    const requests = [];
    await context.route("**", (route) => {
      const [url, method] = [route.request().url(), route.request().method()];
      requests.push(url);
      if (excel && url.startsWith(OFFICE_CDN))
        return route.fulfill({ path: join(OFFICE_JS, url.slice(OFFICE_CDN.length)) });
      if (method === "GET" && url.startsWith(site) && !url.includes("?")) return route.continue();
      faults.push(`${method} ${url}`);
      return route.abort();
    });
    const page = await context.newPage();
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 45_000));
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    if (excel) {
      await page.exposeFunction("fakeExecute", (request, flags) => excel.execute(request, flags));
      await page.addInitScript(bridgeScript(excel));
    }
    await page.goto(site + (excel ? "taskpane.html" : "index.html"));
    await page.locator(".answer").waitFor();
    return paneOf(page, requests, excel);
  };
}

function paneOf(page, requests, excel) {
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  return {
    page,
    requests,
    press,
    invoke:
      excel &&
      functionCaller(excel, (message) =>
        page.evaluate((text) => (globalThis as any).fakeSend(text), message),
      ),
    go: (name) => page.getByRole("tab", { name }).click(),
    field: (label, index = 0) => page.getByLabel(label, { exact: true }).nth(index),
    unfold: (title) => page.locator("summary", { hasText: title }).click(),
    /** Waits until the text is on the screen. */
    sees: (text) => page.getByText(text).first().waitFor(),
    chooseFile: (what, name, contents) =>
      page
        .getByLabel(`${what} file`)
        .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(contents) }),
    async download() {
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: /^Download/ }).click(),
      ]);
      return readFileSync(await file.path());
    },
    async insert() {
      await page.getByRole("button", { name: /^Insert/ }).click();
      return page.locator(".footer .message").innerText();
    },
    async violations() {
      await page.evaluate(axe.source);
      // Fluent's own focus helpers trip a rule about hidden, focusable nodes.
      const { violations } = await page.evaluate(() =>
        (globalThis as any).axe.run({ exclude: ["[data-tabster-dummy]"] }),
      );
      return violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
      );
    },
  };
}
