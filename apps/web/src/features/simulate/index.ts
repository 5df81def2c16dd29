export * from "./PlayKey.tsx";
export * from "./SimulatorStrip.tsx";
