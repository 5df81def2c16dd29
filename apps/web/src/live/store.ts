import type { ConnectionState, Device, Link } from "@brickdeck/protocol";
import { useRef } from "react";
import { create } from "zustand";
import { client } from "./client.ts";
import { share } from "./share.ts";

export interface LiveState {
  connection: ConnectionState;
  /** Whether a snapshot has ever arrived. */
  loaded: boolean;
  simulated: boolean;
  /** As last heard: they say nothing about now unless `connection` is `live`. */
  links: Link[];
  devices: ReadonlyMap<string, Device>;
}

const useStore = create<LiveState>(() => ({
  connection: client.connection,
  loaded: false,
  simulated: false,
  links: [],
  devices: new Map(),
}));

client.on("connection", (connection) => useStore.setState({ connection }));
client.on("links", ({ links }) => useStore.setState((state) => ({ links: share(state.links, links) })));
client.on("snapshot", ({ simulated, links, devices }) =>
  useStore.setState((state) => ({
    loaded: true,
    simulated,
    links: share(state.links, links),
    devices: new Map(devices.map((device) => [device.uid, share(state.devices.get(device.uid), device)])),
  })),
);
client.on("device", ({ device }) =>
  useStore.setState(({ devices }) => ({
    devices: new Map(devices).set(device.uid, share(devices.get(device.uid), device)),
  })),
);

/** Re-renders only when the selected JSON data differs, so a selector may build new arrays and objects. */
export function useLive<Selected>(select: (state: LiveState) => Selected): Selected {
  const last = useRef<Selected>(undefined);
  return useStore((state) => {
    last.current = share(last.current, select(state));
    return last.current;
  });
}

/** Parts that have not changed, such as `settings`, keep their identity. */
export function useDevice(uid: string): Device | undefined {
  return useStore((state) => state.devices.get(uid));
}
