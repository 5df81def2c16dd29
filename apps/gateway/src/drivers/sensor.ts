import {
  type BrickletDefinition,
  interpretAnswers,
  type Question,
  type SensorDefinition,
  type Values,
} from "@brickdeck/protocol";
import type { Abilities, DriverContext, StateUpdate } from "./driver.ts";

/** Any sensor, from its declaration. It asks the declared getters, and declares nothing that could be written. */
export function sensorDriver(
  context: DriverContext<BrickletDefinition>,
  sensor: SensorDefinition,
  chosenIntervalMs: () => number | undefined,
): Abilities<BrickletDefinition> {
  const intervalMs = (): number => chosenIntervalMs() ?? sensor.intervalMs;
  let notices: string[] = [];
  let missed = false;
  let lacking = false;

  async function read(): Promise<StateUpdate> {
    missed = true;
    const answers = await Promise.all(
      sensor.questions.map(
        async (question): Promise<[Question, Values]> => [
          question,
          await context.ask(question.getter, question.args),
        ],
      ),
    );
    missed = false;
    const measured = interpretAnswers(sensor, context.firmware, new Map(answers));
    const news = measured.notices.join() !== notices.join();
    notices = measured.notices;
    lacking = Object.values(measured.signals).includes(null);
    if (news) context.descriptionChanged();
    return { signals: measured.signals };
  }

  context.probe({ keys: sensor.signals.map(({ key }) => key), pace: "signal", lacking: () => lacking, read });
  // Between polls that are far apart, silence must still show, and a lost answer is made up for.
  context.probe({
    keys: [],
    when: () => intervalMs() > context.timing.settingsSweep,
    read: () => (missed ? read() : context.ask("get_identity", {}).then(() => ({}))),
  });
  return { watch: () => ({ mode: "polled", ms: intervalMs() }), notices: () => notices };
}
