import { mount } from "./app";
import { runJob } from "./jobs/runner";

const STORAGE_KEY = "delta-margin";
const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

mount({
  deliver: async (report, progress) => {
    progress.report?.("Writing the workbook…");
    const bytes = await runJob({ kind: "xlsx", report }, progress);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: XLSX_TYPE }));
    link.download = `${report.title}.xlsx`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    return `Downloaded ${link.download}.`;
  },
  load: async () => localStorage.getItem(STORAGE_KEY) ?? undefined,
  save: async (text) => localStorage.setItem(STORAGE_KEY, text),
  explain: (error) => (error as Error).message,
});
