import { Unplug } from "lucide-react";
import { memo, type ReactElement } from "react";
import { Link } from "wouter";
import { modelOf, titleOf, useDevice, useLive } from "../../live/index.ts";
import { Badge, EmptyState, Hint, Page } from "../../ui/index.ts";
import { DeviceSummary } from "../device/DeviceSummary.tsx";
import { WatchBadge } from "../device/WatchBadge.tsx";
import { ConnectButton } from "../hosts/ConnectButton.tsx";
import { inTreeOrder, isCarrier } from "../hosts/tree.ts";
import styles from "./overview.module.css";

export function OverviewPage(): ReactElement {
  const { uids, online, linked, simulated } = useLive(({ devices, links, simulated }) => {
    const bricklets = inTreeOrder([...devices.values()]).filter((device) => !isCarrier(device));
    return {
      uids: bricklets.toSorted((a, b) => Number(b.supported) - Number(a.supported)).map(({ uid }) => uid),
      online: bricklets.filter((device) => device.online).length,
      linked: links.some(({ state }) => state === "connected"),
      simulated,
    };
  });
  if (uids.length === 0) {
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
    <Page title="Overview" subtitle={`${online} of ${uids.length} Bricklets online.${advice}`}>
      <ul className={styles.cards}>
        {uids.map((uid) => (
          <DeviceCard key={uid} uid={uid} />
        ))}
      </ul>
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
        {device.supported ? <WatchBadge device={device} brief /> : <Badge>Not supported</Badge>}
      </div>
      {device.online && device.notices.length + device.conflicts.length > 0 && (
        <Badge tone="warning">Needs a look: open it</Badge>
      )}
      {device.supported ? (
        <DeviceSummary device={device} />
      ) : (
        <Hint>Identifier {device.device_identifier}. Brickdeck leaves it alone.</Hint>
      )}
    </li>
  );
});
