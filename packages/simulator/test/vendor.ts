import Tinkerforge from "tinkerforge";

/** The vendor's own JavaScript bindings with promises: the independent judge of our wire format. */
export async function connectVendor(port: number, secret?: string) {
  const connection = new Tinkerforge.IPConnection();
  connection.setAutoReconnect(false);
  connection.setTimeout(10_000);
  const failure = (what: string, code: number) =>
    Object.assign(new Error(`${what} failed with vendor error ${code}`), { code });
  await new Promise((resolve, reject) => {
    connection.on(Tinkerforge.IPConnection.CALLBACK_CONNECTED, resolve);
    connection.connect("127.0.0.1", port, (code) => reject(failure("connect", code)));
  });
  if (secret)
    await new Promise((resolve, reject) =>
      connection.authenticate(secret, resolve, (code) => reject(failure("authenticate", code))),
    );

  // A second object for the same UID would make the first fail.
  const devices = new Map();
  return {
    connection,
    /** `className` is the vendor's, such as `BrickletIO4`. */
    device(className: string, uid: string) {
      const device = devices.get(uid) ?? new Tinkerforge[className](uid, connection);
      if (!devices.has(uid)) device.setResponseExpectedAll(true);
      devices.set(uid, device);
      return {
        raw: device,
        call: (method: string, ...args: unknown[]) =>
          new Promise<unknown[]>((resolve, reject) =>
            device[method](
              ...args,
              (...values) => resolve(values),
              (code) => reject(failure(method, code)),
            ),
          ),
        /** `name` is the vendor's constant, such as `CALLBACK_INTERRUPT`. */
        on: (name: string, listener: (...values: unknown[]) => void) =>
          device.on(Tinkerforge[className][name], listener),
      };
    },
    close: () => connection.disconnect(() => {}),
  };
}
