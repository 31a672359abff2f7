import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { DIST } from "./paths";

export const CLI = join(DIST, "cli.js");

export const cli = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 });

export function cliJson(...args) {
  const { status, stdout, stderr } = cli(...args, "--json");
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Starts a command that serves, and gives the address that it prints. */
export function startServing(command = process.execPath, args = [CLI, "serve", "--port", "0"], options = {}) {
  const child = spawn(command, args, options);
  return new Promise<{ url: string; stop(): void }>((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (text) => (output += text));
    child.stdout.on("data", (text) => {
      const url = /https?:\/\/\S+/.exec((output += text))?.[0];
      if (url) resolve({ url, stop: () => child.kill() });
    });
    child.on("exit", () => reject(new Error(output)));
  });
}
