/** The README and the docs, followed as a reader would. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CLI, cli, cliJson } from "../support/cli";
import { ROOT, scratchFolder } from "../support/paths";

const folder = scratchFolder();
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

test("every link leads to a file, and to a heading in it", () => {
  const anchorsOf = (page) =>
    found(read(page), /^#+ (.*)/gm).map((title) => title.toLowerCase().replaceAll(" ", "-"));
  const broken = PAGES.flatMap((page) =>
    found(read(page), /\]\(([^)]+)\)/g).filter((link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    }),
  );
  expect(broken).toEqual([]);
});

test.each(["README.md", "docs/guide.md", "docs/cli.md", "docs/deployment.md"])(
  "the commands in %s run, in order",
  (page) => {
    const commands = found(read(page), /^npx delta-margin (?!serve)(.*)/gm);
    expect(commands).not.toEqual([]);
    for (const command of commands) {
      const [call, file] = command.split(" > ");
      const args = call.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
      const run = spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8" });
      expect([command, run.status]).toEqual([command, 0]);
      if (file) writeFileSync(join(folder, file), run.stdout);
    }
  },
);

test("every flag that the docs name is in the command's help", () => {
  const commands = ["plan", "table", "rule", "calibrate", "monitor", "serve", "site"];
  const known = found(commands.map((command) => cli(command, "--help").stdout).join(), /(--[a-z-]+)/g);
  const named = PAGES.flatMap((page) => found(read(page), /`(--[a-z-]+)/g));
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((flag) => !known.includes(flag))).toEqual([]);
});

test("the guide's figures are those that the sample gives", () => {
  const [junior] = cliJson("calibrate", "--sample").pools;
  const { pooledAccuracy, replayAccuracy, forecastAccuracy } = junior.margins[2];
  const guide = read("docs/guide.md");
  for (const share of [junior.accuracy, pooledAccuracy, replayAccuracy, forecastAccuracy, junior.ceiling])
    expect(guide).toContain(`${(100 * share).toFixed(1)}%`);
  const { pool, delta } = cliJson("plan", "--sample", "--cost", "Senior:1.5").recommendation;
  expect(guide).toContain(`picks ${pool} at margin ${delta}`);
});

test("the example logs are read with no question, and keep 007 apart from 7", () => {
  const tallies = found(read("docs/logs.md"), /```csv\n([^`]*)/g).map((text) => {
    writeFileSync(join(folder, "log.csv"), text);
    const { items } = cliJson("monitor", join(folder, "log.csv"), "--delta", "3");
    return items.map(({ item, yes, no }) => `${item}: ${yes}–${no}`);
  });
  expect(tallies).toEqual([
    ["007: 1–1", "7: 0–1"],
    ["007: 1–1", "7: 0–2"],
  ]);
});
