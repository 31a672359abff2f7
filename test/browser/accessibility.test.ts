import { usePane } from "../support/browser";
import { FakeExcel } from "../support/fake-excel/host";

const open = usePane();

test.each([
  ["light", {}],
  ["dark", {}],
  ["high contrast", { colorScheme: "dark", forcedColors: "active" }],
])(
  "every screen fits 320 px and is clean under axe, with everything unfolded, in %s",
  async (theme, settings) => {
    const pane = await open({
      excel: Object.assign(new FakeExcel(), { isDark: theme === "dark" }),
      ...settings,
    });
    expect(await pane.page.locator(".app").getAttribute("class")).toContain(theme.split(" ").at(-1));
    for (const screen of ["Plan", "Decision table", "Calibrate", "Rule", "Queue", "Workbook", "Help"]) {
      await pane.go(screen);
      if (screen === "Calibrate") await pane.press("Try a sample");
      if (!["Workbook", "Help"].includes(screen)) await pane.page.locator(".preview table").first().waitFor();
      await pane.page
        .locator("details")
        .evaluateAll((all) => all.forEach((details) => (details.open = true)));
      await pane.page.waitForFunction(() => !document.querySelector("details:not(:has(> div))"));
      // SCREENSHOTS names a folder in which to keep a picture of each screen.
      if (process.env.SCREENSHOTS)
        await pane.page.screenshot({
          path: `${process.env.SCREENSHOTS}/${screen}, ${theme}.png`,
          fullPage: true,
        });
      expect([
        screen,
        await pane.page.evaluate(() => document.documentElement.scrollWidth),
        await pane.violations(),
      ]).toEqual([screen, 320, []]);
    }
    await pane.go("Plan");
    await pane.field("Target quality").fill("98");
    expect(await pane.violations()).toEqual([]);
  },
);

test("a Decision table can be made with the keyboard alone", async () => {
  const excel = new FakeExcel();
  const { page, sees } = await open({ excel });
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
  };
  await tabTo(page.getByRole("tab", { name: "Plan" }));
  for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
  await tabTo(page.getByLabel("Margin (δ)"));
  for (const key of ["Control+A", "4"]) await page.keyboard.press(key);
  await tabTo(page.getByRole("button", { name: "Insert Decision table" }));
  await page.keyboard.press("Enter");
  await sees(/^Added Decision table/);
  expect(excel.workbook.named("Margin").Values).toEqual([[4]]);
});
