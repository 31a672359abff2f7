/** The one setting that the add-in keeps in a workbook. */
const KEY = "DeltaMargin";

export function readSetting(): Promise<string | undefined> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY);
    setting.load("value");
    await context.sync();
    return setting.isNullObject ? undefined : String(setting.value);
  });
}

export function writeSetting(text: string): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, (context) => {
    context.workbook.settings.add(KEY, text);
    return context.sync();
  });
}
