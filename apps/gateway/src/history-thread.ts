// SQLite blocks while it works, and an SD card can take a second over one write. So it has a thread of its own.
import { parentPort } from "node:worker_threads";
import { messageOf } from "./base/system-error.ts";
import { Archive, type ArchiveReply, type ArchiveRequest } from "./history/store/archive.ts";

const reply = (message: ArchiveReply): void => parentPort?.postMessage(message);
const archive = new Archive((problem) => reply({ problem }));

parentPort?.on("message", ({ id, method, args }: ArchiveRequest) => {
  try {
    reply({ id, result: Reflect.apply(archive[method], archive, args) });
  } catch (error) {
    reply({ id, error: messageOf(error) });
  }
});
