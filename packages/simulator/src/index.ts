export { seededRandom } from "./parts/random.ts";
export {
  type LoggedRequest,
  type Simulator,
  type SimulatorOptions,
  startSimulator,
} from "./server/simulator.ts";
export { defaultStack, parseStack, type StackSpec } from "./stack/spec.ts";
export { SimulatedTouchBoard } from "./touch-board.ts";
