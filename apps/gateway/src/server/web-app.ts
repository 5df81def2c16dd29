import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { API_PATH, BrickdeckError } from "@brickdeck/protocol";
import express, { type Router } from "express";
import { VERSION } from "../base/version.ts";

export interface WebApp {
  router: Router;
  /** Differs whenever the built app does. */
  build: string;
}

/** Serves the built app. Its files have hashed names and are cached for good; the entry page never is. */
export function webApp(folder: string, basePath: string): WebApp {
  const entry = join(folder, "index.html");
  const built = existsSync(entry) ? readFileSync(entry, "utf8") : undefined;
  const build = createHash("sha256").update(`${VERSION} ${built}`).digest("hex").slice(0, 12);
  const page = built?.replace(
    '<base href="/"',
    `<meta name="build" content="${build}" /><base href="${basePath}/"`,
  );
  const router = express.Router();
  router.use(
    "/assets",
    express.static(join(folder, "assets"), { immutable: true, maxAge: "1y", fallthrough: false }),
  );
  router.get("/metrics", (_request, response) => response.redirect(`${basePath}${API_PATH}/metrics`));
  router.get("/icon.svg", express.static(folder));
  router.get("/{*page}", (_request, response) => {
    if (page === undefined) throw new BrickdeckError("not_found", "The web app is not built. Run npm start.");
    response.set("Cache-Control", "no-cache").type("html").send(page);
  });
  return { router, build };
}
