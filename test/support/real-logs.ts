import { readFileSync } from "node:fs";
import { join } from "node:path";
import { logFrom } from "./logs";
import { REAL_LOGS } from "./paths";

const bytesOf = (name) => readFileSync(join(REAL_LOGS, `${name}.csv`));

export const realLog = (name) => logFrom(bytesOf(name), {}, name === "rte" ? bytesOf("rte-gold") : undefined);
