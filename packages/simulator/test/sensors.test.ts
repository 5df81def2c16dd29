import { indices, isMeasurement, sensors } from "@brickdeck/protocol";
import Tinkerforge from "tinkerforge";
import { expect, test } from "vitest";
import { defaultStack, parseStack } from "../src/index.ts";
import { bench, INVALID_PARAMETER, NOT_SUPPORTED, simulate } from "./rig.ts";

const stackOf = (type, more = {}) => ({
  bricks: [{ uid: "mB1", bricklets: [{ uid: "sX1", position: "a", type, ...more }] }],
});
const sensorBench = (model, more = {}) =>
  bench(`Bricklet${model}`, "sX1", {
    stack: stackOf(Tinkerforge[`Bricklet${model}`].DEVICE_IDENTIFIER, more),
  });

// The vendor's classes, what is played in its unit, and each call with its raw answer.
const MODELS = [
  ["Temperature TemperatureV2", { temperature: -12.34 }, { getTemperature: [-1234] }],
  [
    "TemperatureIR TemperatureIRV2",
    { ambient_temperature: -5.5, object_temperature: 380 },
    { getAmbientTemperature: [-55], getObjectTemperature: [3800] },
  ],
  ["PTC PTCV2 IndustrialPTC", { temperature: -246 }, { getTemperature: [-24600], isSensorConnected: [true] }],
  [
    "Thermocouple ThermocoupleV2",
    { temperature: 1234.56 },
    { getTemperature: [123456], getConfiguration: [16, 3, 0], getErrorState: [false, false] },
  ],
  ["Humidity", { humidity: 55.5 }, { getHumidity: [555] }],
  ["HumidityV2", { humidity: 55.55, temperature: -0.07 }, { getHumidity: [5555], getTemperature: [-7] }],
  ["Barometer", { air_pressure: 987.654 }, { getAirPressure: [987654] }],
  [
    "BarometerV2",
    { air_pressure: 987.654, temperature: -40 },
    { getAirPressure: [987654], getTemperature: [-4000] },
  ],
  ["AmbientLight", { illuminance: 0 }, { getIlluminance: [0] }],
  ["AmbientLight", { illuminance: 899.9 }, { getIlluminance: [8999] }],
  ["AmbientLightV2", { illuminance: 8000 }, { getIlluminance: [800000], getConfiguration: [3, 3] }],
  ["AmbientLightV3", { illuminance: 0.01 }, { getIlluminance: [1], getConfiguration: [3, 2] }],
  ["CO2", { co2: 1400 }, { getCO2Concentration: [1400] }],
  ["CO2V2", { co2: 40000, temperature: -1.5, humidity: 60.25 }, { getAllValues: [40000, -150, 6025] }],
  [
    "AirQuality",
    { iaq: 120, temperature: -3.25, humidity: 40.5, air_pressure: 1001.23 },
    { getAllValues: [120, 3, -325, 4050, 100123] },
  ],
  ["DistanceIR DistanceIRV2 DistanceUSV2", { distance: 789 }, { getDistance: [789] }],
  ["AnalogIn AnalogInV2 AnalogInV3", { voltage: 41.999 }, { getVoltage: [41999] }],
  [
    "IndustrialDualAnalogIn IndustrialDualAnalogInV2",
    { "voltage.0": -35, "voltage.1": 1.001 },
    { "getVoltage 0": [-35000], "getVoltage 1": [1001] },
  ],
  [
    "IndustrialDual020mAV2",
    { "current.0": 3.5, "current.1": 22.505322 },
    { "getCurrent 0": [3500000], "getCurrent 1": [22505322], getGain: [0] },
  ],
  [
    "IndustrialDual020mA",
    { "current.0": 3.5, "current.1": 22.505322 },
    { "getCurrent 0": [3500000], "getCurrent 1": [22505322] },
  ],
  [
    "VoltageCurrent VoltageCurrentV2",
    { voltage: 12.1, current: -1.25, power: 15.125 },
    { getVoltage: [12100], getCurrent: [-1250], getPower: [15125] },
  ],
  ["LoadCell LoadCellV2", { weight: -70000 }, { getWeight: [-70000] }],
  ["RotaryPoti RotaryPotiV2", { position: -150 }, { getPosition: [-150] }],
  ["LinearPoti LinearPotiV2", { position: 99 }, { getPosition: [99] }],
  [
    "RotaryEncoder RotaryEncoderV2",
    { count: -100000, pressed: 1 },
    { "getCount false": [-100000], isPressed: [true] },
  ],
].flatMap(([models, played, calls]) => models.split(" ").map((model) => [model, played, calls]));

test.each(MODELS)("the vendor's bindings read a played %s", async (model, played, calls) => {
  const { simulator, call } = await sensorBench(model);
  for (const [key, value] of Object.entries(played)) simulator.play(`sX1.${key}`, value);
  for (const [words, answer] of Object.entries(calls)) {
    const [method, ...args] = words.split(" ");
    expect(await call(method, ...args.map((arg) => JSON.parse(arg))), words).toEqual(answer);
  }
  const identifier = (await call("getIdentity")).at(-1);
  const sensor = sensors.find((one) => one.identifier === identifier);
  expect(new Set(simulator.requests.map((request) => request.function))).toEqual(
    new Set(Object.keys(sensor.functions)),
  );
  expect(simulator.signals()).toEqual(
    Object.fromEntries(Object.entries(played).map(([key, value]) => [`sX1.${key}`, value])),
  );
  const Vendor = Tinkerforge[`Bricklet${model}`];
  expect([sensor.displayName, sensor.coprocessor]).toEqual([
    Vendor.DEVICE_DISPLAY_NAME,
    "FUNCTION_RESET" in Vendor,
  ]);
});

test("those are all the sensors, and the default stack has none", () => {
  const identifiers = MODELS.map(([model]) => Tinkerforge[`Bricklet${model}`].DEVICE_IDENTIFIER);
  expect(new Set(identifiers)).toEqual(new Set(sensors.map(({ identifier }) => identifier)));
  const types = defaultStack.bricks.flatMap(({ bricklets }) => bricklets.map(({ type }) => type));
  expect(sensors.filter(({ type }) => types.includes(type))).toEqual([]);
});

test.each([
  ["PTCV2", "temperature", "disconnected", "isSensorConnected", [false]],
  ["PTCV2", "temperature", "disconnected", "getTemperature", [2150]],
  ["Thermocouple", "temperature", "open_circuit", "getErrorState", [false, true]],
  ["ThermocoupleV2", "temperature", "over_under", "getErrorState", [true, false]],
  ["Thermocouple", "temperature", "g8", "getConfiguration", [16, 8, 0]],
  ["ThermocoupleV2", "temperature", "g32", "getConfiguration", [16, 9, 0]],
  ["AmbientLightV2", "illuminance", "saturated", "getIlluminance", [0]],
  ["AmbientLightV3", "illuminance", "over_range", "getIlluminance", [800001]],
  ["CO2", "co2", "not_measured", "getCO2Concentration", [0]],
  ["AirQuality", "iaq", "unreliable", "getAllValues", [50, 0, 2150, 4500, 101325]],
  ["AirQuality", "humidity", "not_measured", "getAllValues", [50, 3, 2150, 4500, 0]],
  ["DistanceUSV2", "distance", "not_measured", "getDistance", [0]],
  ["Temperature", "temperature", "bus_error", "getTemperature", [-9999]],
  ["TemperatureIRV2", "object_temperature", "not_measured", "getObjectTemperature", [-2731]],
])("%s: %s can be played %s, which %s tells", async (model, key, state, method, answer) => {
  const { simulator, call } = await sensorBench(model);
  const before = simulator.signals();
  simulator.play(`sX1.${key}`, state);
  expect(await call(method)).toEqual(answer);
  expect(simulator.signals()[`sX1.${key}`]).toBeNull();
  simulator.play(`sX1.${key}`, null);
  expect(simulator.signals()).toEqual(before);
});

test("an Ambient Light 2.0 has no markers before firmware 2.0.2", async () => {
  const { simulator } = await sensorBench("AmbientLightV2", { firmware: "2.0.1" });
  simulator.play("sX1.illuminance", 0);
  expect(simulator.signals()).toEqual({ "sX1.illuminance": 0 });
});

test.each([
  ["HumidityV2", { getHumidity: [0], getTemperature: [-4000] }],
  ["BarometerV2", { getAirPressure: [0], getTemperature: [0] }],
  ["TemperatureIRV2", { getAmbientTemperature: [-2731], getObjectTemperature: [-2731] }],
])("a %s that has just restarted answers %j", async (model, calls) => {
  const { simulator, clock, call } = await sensorBench(model);
  const before = simulator.signals();
  simulator.powerCycle("sX1");
  for (const [method, answer] of Object.entries(calls)) expect(await call(method)).toEqual(answer);
  expect(Object.values(simulator.signals())).toEqual([null, null]);
  clock.advance(1000);
  expect(simulator.signals()).toEqual(before);
});

test.each([
  ["PTCV2", "2.0.4", "temperature", 400, "getTemperature", -25536, null],
  ["IndustrialPTC", "2.0.2", "temperature", 700, "getTemperature", 4464, 44.64],
  ["IndustrialPTC", undefined, "temperature", 700, "getTemperature", 70000, 700],
  ["RotaryEncoder", "2.0.1", "pressed", 1, "isPressed", false, 1],
])("a %s with firmware %s distorts its %s of %d as the real one does", async (model, firmware, ...rest) => {
  const [key, value, method, answer, shown] = rest;
  const { simulator, call } = await sensorBench(model, { firmware });
  simulator.play(`sX1.${key}`, value);
  expect([await call(method), simulator.signals()[`sX1.${key}`]]).toEqual([[answer], shown]);
});

test("a gain multiplies the answer until it clips, and is gone after a restart", async () => {
  const { simulator, call } = await sensorBench("IndustrialDual020mAV2");
  simulator.play("sX1.current.0", 0.5);
  await call("setGain", 3);
  await expect(call("setGain", 4)).rejects.toMatchObject(INVALID_PARAMETER);
  expect([await call("getCurrent", 0), await call("getCurrent", 1)]).toEqual([[4000000], [22505322]]);
  expect(simulator.signals()).toEqual({ "sX1.current.0": 0.5, "sX1.current.1": null });
  simulator.powerCycle("sX1");
  expect(await call("getGain")).toEqual([0]);
});

test("what cannot be played is refused with what can", async () => {
  const { simulator } = await simulate({ stack: stackOf("ptc_bricklet") });
  for (const value of [849.01, Number.NaN, "g8"])
    expect(() => simulator.play("sX1.temperature", value)).toThrow(
      'Use a number from -246 to 849 °C, "disconnected", or null',
    );
  expect(simulator.signals()).toEqual({ "sX1.temperature": 21.5 });
  const { simulator: usual } = await simulate();
  expect(() => usual.play("iA1.pin.0", 2)).toThrow("Use 0, 1, or null");
});

test("a wrong channel and an undeclared function are refused, and a reset zeroes the count", async () => {
  const dual = await sensorBench("IndustrialDualAnalogInV2");
  await expect(dual.call("getVoltage", 2)).rejects.toMatchObject(INVALID_PARAMETER);
  await expect(dual.call("setSampleRate", 1)).rejects.toMatchObject(NOT_SUPPORTED);
  const { simulator, call } = await sensorBench("RotaryEncoder");
  simulator.play("sX1.count", 7);
  expect([await call("getCount", true), await call("getCount", false)]).toEqual([[7], [0]]);
});

test("noise repeats, and stays within its size and the range", async () => {
  const series = async (value) => {
    const { simulator, clock } = await simulate({ stack: stackOf("temperature_bricklet", { noise: 5 }) });
    simulator.play("sX1.temperature", value);
    return indices(300).map(() => {
      clock.advance(2000);
      return simulator.signals()["sX1.temperature"];
    });
  };
  const values = await series(20);
  expect([Math.min(...values), Math.max(...values), new Set(values).size]).toEqual([19.95, 20.05, 11]);
  expect(await series(20)).toEqual(values);
  expect(Math.max(...(await series(85)))).toBe(85);
});

test.each([2113, "temperature_v2_bricklet"])(
  "a stack file may name a sensor %s, with any firmware",
  async (type) => {
    const { simulator } = await simulate({
      stack: parseStack({ version: 1, ...stackOf(type, { firmware: "2.0.7" }) }, "it"),
    });
    simulator.setFaults("sX1", { firmware: "2.0.7" });
    expect(simulator.signals()).toEqual({ "sX1.temperature": 21.5 });
  },
);

test("an id tells whether it is a sensor's value", () => {
  const ids = [
    "sX1.position",
    "sX1.voltage.1",
    "sX1.pressed",
    "element.a.position",
    "reading.voltage.0",
    "iA1.pin.0",
  ];
  expect(ids.filter(isMeasurement)).toEqual(["sX1.position", "sX1.voltage.1"]);
});
