import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { findProgram } from "../../../scripts/programs.js";

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a server from the system, and resolves to the way to stop it once it listens on `port`. */
export async function startServer(program: string, args: string[], port: number) {
  const child = spawn(findProgram(program) ?? program, args, { stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(child, "exit");
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  for (let up = false; !up; await pause(20)) {
    if (child.exitCode !== null) throw new Error(`${program} ended: ${said}`);
    const probe = connect(port, "127.0.0.1");
    up = await once(probe, "connect").then(
      () => true,
      () => false,
    );
    probe.destroy();
  }
  return {
    child,
    async stop() {
      child.kill();
      child.kill("SIGCONT");
      await exited;
    },
  };
}
