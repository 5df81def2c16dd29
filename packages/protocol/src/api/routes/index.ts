import { accessRoutes } from "./access.ts";
import { alertRoutes } from "./alerts.ts";
import { deviceRoutes } from "./devices.ts";
import { gatewayRoutes } from "./gateway.ts";
import { historyRoutes } from "./history.ts";
import { ruleRoutes } from "./rules.ts";
import { setupRoutes } from "./setup.ts";
import { simulatorRoutes } from "./simulator.ts";
import { touchRoutes } from "./touch.ts";

export type { Access, HttpMethod, RouteDeclaration } from "./route.ts";
export {
  accessRoutes,
  alertRoutes,
  deviceRoutes,
  gatewayRoutes,
  historyRoutes,
  ruleRoutes,
  setupRoutes,
  simulatorRoutes,
  touchRoutes,
};

export type Routes = typeof gatewayRoutes &
  typeof deviceRoutes &
  typeof historyRoutes &
  typeof accessRoutes &
  typeof setupRoutes &
  typeof touchRoutes &
  typeof ruleRoutes &
  typeof alertRoutes &
  typeof simulatorRoutes;

/** Every HTTP route. The page and the client import only its type, which keeps zod out of them. */
export const ROUTES: Routes = {
  ...gatewayRoutes,
  ...deviceRoutes,
  ...historyRoutes,
  ...accessRoutes,
  ...setupRoutes,
  ...touchRoutes,
  ...ruleRoutes,
  ...alertRoutes,
  ...simulatorRoutes,
};
