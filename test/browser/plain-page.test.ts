import { sampleLog } from "../../src/logs/sample";
import { usePane } from "../support/browser";
import { recalculate } from "../support/libreoffice";
import { HOSTILE_NAMES, shuffled } from "../support/logs";
import { scratchFolder } from "../support/paths";
import { seeded } from "../support/random";
import { namedCells, openXlsx, partsOf, shown } from "../support/xlsx";

const open = usePane();
const folder = scratchFolder();
const asCsv = (rows) =>
  rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(";")).join("\r\n");
const firstColumn = (workbook, sheet) => workbook.getWorksheet(sheet).getColumn(1).values;

test("from typing to a downloaded Plan that LibreOffice recalculates, with no office.js and the writer loaded on demand", async () => {
  const pane = await open();
  await pane.field("Pool", 1).fill("=1+1");
  await pane.field("Target quality").fill("96%");
  await pane.sees(/use =1\+1 at margin 2/);
  const answer = await pane.page.locator(".answer").innerText();
  expect(pane.requests.filter((url) => /office|xlsx/.test(url))).toEqual([]);
  const bytes = await pane.download();
  expect(partsOf(bytes)["xl/charts/chart1.xml"]).toContain("<c:scatterChart>");
  const [workbook] = await recalculate(folder, [bytes]);
  expect([
    shown(workbook.getWorksheet("Plan").getCell("A2")),
    namedCells(workbook, "PoolName").map(shown),
  ]).toEqual([answer, ["Junior", "=1+1"]]);
});

test("a bad field is explained beside it, and nothing can be downloaded until it is mended", async () => {
  const pane = await open();
  await pane.field("Accuracy").fill("75");
  const described = await pane.field("Accuracy").getAttribute("aria-describedby");
  expect(await pane.page.locator(`[id="${described}"]`).innerText()).toMatch(
    /Accuracy is 75.*enter 0.75 or 75%/,
  );
  expect(await pane.page.getByRole("button", { name: /^Download/ }).getAttribute("aria-disabled")).toBe(
    "true",
  );
  await pane.field("Accuracy").fill("0.95");
  await pane.sees(/use Junior at margin 2/);
});

test("the prior is drawn as it is edited, and the options reach the file", async () => {
  const pane = await open();
  await pane.go("Decision table");
  await pane.field("What is known of accuracy").selectOption("custom");
  await pane.field("Keep above chance").uncheck();
  await pane.field("Alpha").fill("3");
  await pane.sees("Mean 75.0%, ceiling 87.5%");
  await pane.press("Add a part");
  await pane.field("Weight 2").fill("1");
  await pane.sees(/^Mean 62.5%/);
  await pane.unfold("Sheet options");
  await pane.field("Values only, as a fixed record").check();
  await pane.field("Add a Method sheet").check();
  const bytes = await pane.download();
  const workbook = await openXlsx(bytes);
  expect([
    workbook.worksheets.map((sheet) => sheet.name),
    namedCells(workbook, "PriorAlpha").map(shown),
  ]).toEqual([
    ["Decision table", "Heat map", "Method"],
    [3, 5],
  ]);
  expect(partsOf(bytes)["xl/worksheets/sheet1.xml"]).not.toContain("<f>");
});

test("a file with shuffled rows and hostile names gives the sample's calibration, with every name as text", async () => {
  const pane = await open();
  await pane.go("Calibrate");
  await pane.press("Try a sample");
  await pane.sees(/This log is synthetic/);
  const answer = await pane.page.locator(".answer").innerText();
  const [header, ...rows] = sampleLog().rows.slice(0, Infinity);
  const disguise = (id) => HOSTILE_NAMES[/^(?:SYN-000|J0)(\d)$/.exec(id)?.[1]] ?? id;
  const disguised = rows.map(([item, reviewer, ...rest]) => [
    item === "SYN-0009" ? "=1+1" : disguise(item),
    reviewer === "J09" ? "=1+1" : disguise(reviewer),
    ...rest,
  ]);
  await pane.chooseFile("Log", "votes.csv", asCsv([header, ...shuffled(disguised, seeded(2))]));
  await pane.page
    .locator(".preview")
    .getByText(/^votes.csv: /)
    .waitFor();
  expect(await pane.page.locator(".answer").innerText()).toBe(answer);
  await pane.unfold("Each reviewer's record");
  await pane.page.getByRole("cell", { name: "<b>x</b>" }).waitFor();
  expect(firstColumn(await openXlsx(await pane.download()), "Reviewers")).toEqual(
    expect.arrayContaining(HOSTILE_NAMES),
  );
});

test("it asks where it cannot tell, takes corrections, and takes truth from a second file", async () => {
  const pane = await open();
  await pane.go("Calibrate");
  await pane.chooseFile(
    "Log",
    "odd.csv",
    "item,reviewer,vote\na,x,red\na,y,red\nb,x,blue\nb,y,red\nb,y,blue\n",
  );
  await pane.sees(/Which label means "yes"/);
  await pane.press("red");
  await pane.sees(/Give a truth column or a truth file/);
  await pane.unfold("Take the truth from somewhere else");
  await pane.chooseFile("Truth", "gold.csv", "item,truth\na,red\nb,blue\n");
  await pane.sees(/a vote is right 100.0% of the time/);
  await pane.unfold("Correct how it was read");
  await pane.field("Reviewer column").selectOption("none");
  await pane.sees(/a vote is right 80.0% of the time/);
});

test("long work shows its progress, can be cancelled, and can be tried again", async () => {
  const pane = await open();
  await pane.go("Queue");
  const rows = Array.from(
    { length: 1_200_000 },
    (_, at) => `i${at % 50_000},r${Math.floor(at / 50_000)},${at % 7 ? "yes" : "no"}`,
  );
  await pane.chooseFile("Log", "long.csv", `item,reviewer,vote\n${rows.join("\n")}`);
  await pane.sees("Reading long.csv…");
  await pane.press("Cancel");
  await pane.sees("Cancelled.");
  await pane.press("Try again");
  await pane.sees("long.csv: 1,200,000 votes kept, on 50,000 items.");
});

test("the guide's path: a calibration is carried into a plan and a rule, and the rule drives the queue", async () => {
  const pane = await open();
  await pane.go("Calibrate");
  await pane.press("Try a sample");
  await pane.press("Plan");
  await pane.sees(/These figures allow for items that differ/);
  await pane.go("Calibrate");
  await pane.press("Decision table: Senior");
  await pane.sees(/^Mean 88.\d%/);
  await pane.go("Calibrate");
  await pane.press("Rule");
  await pane.field("Rule to use").selectOption("twoTier");
  await pane.sees(/^Two tiers: Junior first.*It costs/);
  await pane.unfold("What two tiers assume");
  await pane.sees("Replay of the real votes");
  await pane.press("Use in the Queue");
  await pane.sees(/^Request \d+ reviews now/);
  expect(firstColumn(await openXlsx(await pane.download()), "Queue")).toContainEqual(
    expect.stringMatching(/^Two tiers: Junior first/),
  );
});
