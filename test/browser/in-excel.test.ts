/** The task pane with the real office.js, against the fake host. */
import { usePane } from "../support/browser";
import { FakeExcel } from "../support/fake-excel/host";
import { HOSTILE_NAMES } from "../support/logs";
import { callAsCell } from "../support/office";

const open = usePane();
let excel, book;
beforeEach(() => ({ workbook: book } = excel = new FakeExcel()));

const until = async (holds) => {
  for (let tries = 0; !holds() && tries < 400; tries++)
    await new Promise((resolve) => setTimeout(resolve, 25));
  expect(holds()).toBe(true);
};

test("it opens on the example, follows typing, inserts twice, and remembers its inputs in the workbook", async () => {
  const pane = await open({ excel });
  await pane.sees(/use Senior at margin 3.*17% cheaper/);
  expect((await callAsCell(pane.invoke, "DELTAQ", [0.75, 3]))[0][0]).toBeCloseTo(27 / 28, 12);
  expect(book.settings.size).toBe(0);
  await pane.field("Target quality").fill("0,96");
  await pane.sees(/use Senior at margin 2/);
  expect(await pane.insert()).toBe("Added Plan, Plan workings.");
  await pane.field("Number of items").fill("500");
  expect(await pane.insert()).toBe("Added Plan 2, Plan workings 2.");
  expect(["Target", "Items", "Items_2"].map((name) => book.named(name).Values[0][0])).toEqual([
    0.96, 10_000, 500,
  ]);

  await until(() => /"500"/.test(book.settings.get("DeltaMargin")));
  const again = await open({ excel });
  expect(await again.field("Target quality").inputValue()).toBe("0,96");
});

test("settings from a newer release are not overwritten", async () => {
  book.settings.set("DeltaMargin", '{"version":99}');
  const pane = await open({ excel });
  await pane.sees(/newer Delta Margin/);
  await pane.field("Target quality").fill("0.9");
  await pane.insert();
  await pane.page.waitForTimeout(600);
  expect(book.settings.get("DeltaMargin")).toBe('{"version":99}');
});

test("pools are read from the selection, and their names stay text in the pane and the sheet", async () => {
  book.selection = book.type("Sheet1", [
    ["Pool", "Accuracy", "Cost"],
    ["'=1+1", 0.7, 1],
    ["<b>x</b>", 0.9, 1],
  ]);
  const pane = await open({ excel });
  await pane.press("Read pools from selection");
  await pane.sees(/use <b>x<\/b> at margin 2.*than =1\+1 at/);
  await pane.insert();
  expect([await pane.page.locator("b").count(), book.named("PoolName").Formulas]).toEqual([
    0,
    [["=1+1"], ["<b>x</b>"]],
  ]);
  expect(book.formulas("Plan")).not.toContain("=1+1");
});

test("a cell being edited, a protected workbook and a failure halfway are each explained", async () => {
  const pane = await open({ excel });
  await pane.go("Decision table");
  book.Protection.Protected = true;
  expect(await pane.insert()).toMatch(/structure is protected/);
  book.Protection.Protected = false;
  excel.beforeStep = (member) => {
    if (member === "ConditionalFormatCollection.Add") throw new Error("Out of memory.");
  };
  await pane.press("Insert Decision table");
  await pane.sees(/Nothing was left in the workbook/);
  expect(book.sheetNames).toEqual(["Sheet1"]);
  excel.beforeStep = () => undefined;
  const endEdit = excel.startEditing();
  await pane.press("Insert Decision table");
  await pane.sees(/Press Enter or Esc/);
  endEdit();
  await pane.sees("Added Decision table, Heat map, Table workings.");
  expect(book.named("PriorAlpha").Values).toEqual([[2]]);
});

test("a log comes from a table, a sheet or the selection, and its Queue is a table with ids as typed", async () => {
  const rows = HOSTILE_NAMES.flatMap((name) => [
    [`'${name}`, "'=A1", true],
    [`'${name}`, "<i>r</i>", name === "007"],
  ]);
  book.Tables.Add(book.type("Sheet1", [["Item", "Reviewer", "Vote"], ...rows], { row: 3, column: 1 })).Name =
    "Votes";
  book.select("Sheet1", "C6");
  const pane = await open({ excel });
  await pane.go("Queue");
  await pane.field("Margin (δ)").fill("2");
  for (const presses of [
    ["Table or sheet…", "Table: Votes"],
    ["Table or sheet…", "Sheet: Sheet1"],
    ["Use the selection"],
  ]) {
    await pane.press("Try a sample");
    await pane.sees(/^Synthetic sample: /);
    for (const name of presses) await pane.press(name);
    await pane.sees("Sheet1!B4:D22: 18 votes kept, on 9 items.");
  }
  await pane.sees(/Request 16 reviews now, on 8 open items/);
  await pane.insert();
  expect(
    book.Tables.GetItem("Queue")
      .GetRange()
      .Values.slice(1)
      .map(([id]) => id),
  ).toEqual([...HOSTILE_NAMES.filter((name) => name !== "007"), "007"]);
  expect(book.formulas("Queue")).toEqual([]);
});

test("the Workbook screen checks the installation, and prepares for sharing", async () => {
  book.type("Sheet1", [["=VOTE.DELTAQ(0.75,3)"]]);
  const pane = await open({ excel });
  await pane.go("Workbook");
  await pane.press("Prepare for sharing");
  await pane.sees("1 cell on 1 sheet needs the add-in.");
  await pane.press("Make value copies");
  await pane.sees(/Added Sheet1 \(values\)/);
  await pane.press("Check this installation");
  await pane.sees("Added Installation check.");
  expect([book.formulas("Sheet1"), book.formulas("Sheet1 (values)")]).toEqual([["=VOTE.DELTAQ(0.75,3)"], []]);
  expect(book.formulas("Installation check")).toContain("=VOTE.DELTAERROR(0.99,10)");
});
