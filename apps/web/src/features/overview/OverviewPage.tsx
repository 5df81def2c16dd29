import { inTreeOrder, isBrick } from "@brickdeck/protocol";
import { Unplug } from "lucide-react";
import { memo, type ReactElement } from "react";
import { Link } from "wouter";
import { modelOf, titleOf, useDevice, useLive } from "../../live/index.ts";
import { Badge, Card, EmptyState, Page } from "../../ui/index.ts";
import { DeviceSummary } from "../device/DeviceSummary.tsx";
import { WatchBadge } from "../device/WatchBadge.tsx";
import { ConnectButton } from "../hosts/ConnectButton.tsx";
import styles from "./overview.module.css";

export function OverviewPage(): ReactElement {
  const { uids, listed, online, linked, simulated } = useLive(({ devices, links, simulated }) => {
    const bricklets = inTreeOrder([...devices.values()]).filter((device) => !isBrick(device));
    return {
      uids: bricklets.filter(({ supported }) => supported).map(({ uid }) => uid),
      listed: bricklets.filter(({ supported }) => !supported).map(({ uid }) => uid),
      online: bricklets.filter((device) => device.online).length,
      linked: links.some(({ state }) => state === "connected"),
      simulated,
    };
  });
  const count = uids.length + listed.length;
  if (count === 0) {
    return (
      <Page title="Overview">
        <EmptyState icon={Unplug} title="No Bricklets yet" action={<ConnectButton />}>
          {linked
            ? "brickd answers, but shows no Bricklets. Check the Brick's USB cable; devices appear here by themselves."
            : "They appear here by themselves as soon as a brickd answers."}
        </EmptyState>
      </Page>
    );
  }
  const advice = simulated ? " Open one to play its inputs." : "";
  return (
    <Page title="Overview" subtitle={`${online} of ${count} Bricklets online.${advice}`}>
      <ul className={styles.cards}>
        {uids.map((uid) => (
          <DeviceCard key={uid} uid={uid} />
        ))}
      </ul>
      {listed.length > 0 && (
        <Card title="Only listed" hint="Brickdeck leaves these alone.">
          <ul className={styles.lines}>
            {listed.map((uid) => (
              <DeviceLine key={uid} uid={uid} />
            ))}
          </ul>
        </Card>
      )}
    </Page>
  );
}

const DeviceCard = memo(({ uid }: { uid: string }): ReactElement | null => {
  const device = useDevice(uid);
  if (!device) return null;
  return (
    <li className={styles.card}>
      <div className={styles.head}>
        <div>
          <h2>
            <Link href={`/devices/${uid}`}>{titleOf(device)}</Link>
          </h2>
          <p>
            {device.name && `${modelOf(device)} · `}
            {uid} · port {device.position} of {device.connected_uid}
          </p>
        </div>
        <WatchBadge device={device} brief />
      </div>
      {device.online && device.notices.length + device.conflicts.length > 0 && (
        <Badge tone="warning">Needs a look: open it</Badge>
      )}
      <DeviceSummary device={device} />
    </li>
  );
});

const DeviceLine = memo(({ uid }: { uid: string }): ReactElement | null => {
  const device = useDevice(uid);
  if (!device) return null;
  return (
    <li>
      <Link href={`/devices/${uid}`}>{device.name ?? device.display_name}</Link>
      {!device.online && <Badge tone="danger">Offline</Badge>}
      <small>
        {uid} · port {device.position} of {device.connected_uid}
      </small>
    </li>
  );
});
