import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const BUILT_COMMAND = fileURLToPath(new URL("../../../dist/brickdeck.js", import.meta.url));

/** Runs the built `brickdeck` command as a process of its own. */
export function runCommand(args: string[], env: Record<string, string> = {}, node = process.execPath) {
  const child = spawn(node, [BUILT_COMMAND, ...args], { env: { ...process.env, ...env } });
  const exited = once(child, "close").then(([code]) => code as number | null);
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (text) => {
      output += text;
    });
  return {
    child,
    exited,
    output: () => output,
    /** The first group of `pattern`, once the command has printed it. */
    async printed(pattern: RegExp) {
      for (;;) {
        const match = pattern.exec(output);
        if (match) return match[1] ?? match[0];
        const more = [once(child.stdout, "data"), once(child.stderr, "data")].map((data) =>
          data.then(() => true),
        );
        if (!(await Promise.race([...more, exited.then(() => pattern.test(output))]))) {
          throw new Error(`brickdeck ended without printing ${pattern}:\n${output}`);
        }
      }
    },
    async stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      child.kill("SIGCONT");
      return exited;
    },
  };
}
