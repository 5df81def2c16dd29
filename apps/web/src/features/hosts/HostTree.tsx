import { type Link as HostLink, inTreeOrder, isBrick } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Link, useLocation } from "wouter";
import { titleOf, useLive } from "../../live/index.ts";
import { StatusDot } from "../../ui/index.ts";
import styles from "./hosts.module.css";

function linkState({ state, round_trip_ms, problem }: HostLink): string {
  if (state === "connected") return round_trip_ms === null ? "connected" : `${round_trip_ms} ms`;
  return problem ? problem.code.replace("_", " ") : state;
}

/** Hosts, their Bricks, and the ports of each. */
export function HostTree(): ReactElement {
  const { links, live } = useLive(({ links, connection }) => ({ links, live: connection === "live" }));
  return (
    <nav className={styles.tree} aria-label="Devices">
      {links.map((link) => {
        const up = live && link.state === "connected";
        return (
          <div key={link.address}>
            <p className={styles.host}>
              <StatusDot
                tone={up ? (link.source === "simulator" ? "simulated" : "input") : "danger"}
                hollow={!up}
              />
              <b>{link.source === "simulator" ? "Simulator" : link.address}</b>
              <small>{live ? linkState(link) : "unknown"}</small>
            </p>
            <Devices host={link.address} />
          </div>
        );
      })}
    </nav>
  );
}

function Devices({ host }: { host: string }): ReactElement {
  const [location] = useLocation();
  const rows = useLive(({ devices }) =>
    inTreeOrder([...devices.values()].filter((device) => device.host === host)).map((device) => ({
      uid: device.uid,
      position: device.position,
      online: device.online,
      supported: device.supported,
      carrier: isBrick(device),
      title: titleOf(device),
    })),
  );
  return (
    <ul>
      {rows.map(({ uid, position, online, supported, carrier, title }) => (
        <li key={uid}>
          {carrier ? (
            <p className={styles.brick}>
              <span>{title}</span> <small>{online ? uid : "offline"}</small>
            </p>
          ) : (
            <Link
              href={`/devices/${uid}`}
              className={styles.bricklet}
              aria-current={location === `/devices/${uid}` ? "page" : undefined}
              data-faded={!online || !supported || undefined}
            >
              <i>{position}</i> <span>{title}</span> <small>{online ? uid : "offline"}</small>
            </Link>
          )}
        </li>
      ))}
    </ul>
  );
}
