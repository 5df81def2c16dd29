export {
  type LoggedRequest,
  type Simulator,
  type SimulatorOptions,
  startSimulator,
} from "./server/simulator.ts";
export { defaultStack, type StackSpec } from "./stack/spec.ts";
