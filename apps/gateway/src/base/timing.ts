/** Every interval of links and mirrors, in milliseconds. Tests shorten them. */
export const DEFAULT_TIMING = {
  /** As long as the vendor's bindings wait. */
  answerTimeout: 2500,
  /** After this long, a device whose other requests wait for an answer is asked whether it is there. */
  overdue: 100,
  heartbeat: 1500,
  silenceLimit: 5000,
  /** How much longer either limit lasts while the gateway is too busy to read. Silence must show within 10 s. */
  catchUpLimit: 4000,
  /** A stall of the gateway that is this long leaves a gap in every signal. */
  freeze: 1000,
  firstRetry: 250,
  longestRetry: 2000,
  /** The search for a silent 2.0 Bricklet backs off to this. */
  longestSearch: 600_000,
  /** How often Brickdeck looks, without asking, whether a Brick has given a sign of life. */
  brickCheck: 250,
  /** Lets the owner's program configure a restarted device before Brickdeck looks at what is left to do. */
  restartGrace: 250,
  /** A 2.0 model runs at its defaults for about a second before it says that it has restarted. */
  restartNotice: 1500,
  /** Inputs that no callback covers. */
  inputPoll: 50,
  /** Outputs, and a backstop for inputs that callbacks do cover. Another program's change must show within 500 ms. */
  levelPoll: 400,
  /** Counters and monoflops of pins that are changing, one at a time. */
  followUp: 150,
  /** How often a callback ring that has overflowed is judged again. */
  ringCheck: 1000,
  /** After this long without a reading, a source of raw readings is unknown. */
  readingSilence: 5000,
  /** For one try to deliver a message. */
  deliveryLimit: 10_000,
  /** After a start, a signal that has not been known yet counts as `unknown` for rules only after this long. */
  startGrace: 10_000,
  /** One round over all settings. Another program's change must show within 5 s. */
  settingsSweep: 4400,
};

export type Timing = typeof DEFAULT_TIMING;
