import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BrickdeckError } from "@brickdeck/protocol";
import express, { type Router } from "express";

export interface WebApp {
  router: Router;
  /** Differs whenever the built app does. */
  build: string;
}

/** Serves the built app. Its files have hashed names and are cached for good; the entry page never is. */
export function webApp(folder: string): WebApp {
  const entry = join(folder, "index.html");
  const page = existsSync(entry) ? readFileSync(entry, "utf8") : undefined;
  const router = express.Router();
  router.use(
    "/assets",
    express.static(join(folder, "assets"), { immutable: true, maxAge: "1y", fallthrough: false }),
  );
  router.use(express.static(folder, { index: false }));
  router.get("/{*page}", (_request, response) => {
    if (page === undefined) throw new BrickdeckError("not_found", "The web app is not built. Run npm start.");
    response.set("Cache-Control", "no-cache").type("html").send(page);
  });
  return {
    router,
    build: createHash("sha256")
      .update(page ?? "")
      .digest("hex")
      .slice(0, 12),
  };
}
