export * from "./client.ts";
export * from "./Indicator.tsx";
export * from "./labels.ts";
export * from "./signals.ts";
export * from "./store.ts";
export * from "./useCommand.ts";
