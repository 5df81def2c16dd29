import { brickletByType, type Device } from "@brickdeck/protocol";
import { PackageSearch, PackageX } from "lucide-react";
import type { ReactElement } from "react";
import { Link, useSearchParams } from "wouter";
import { modelOf, titleOf, useDevice, useMayOperate } from "../../live/index.ts";
import { EmptyState, Notice, Page, Tabs } from "../../ui/index.ts";
import { AdvancedTab } from "../advanced/AdvancedTab.tsx";
import { ButtonsPanel } from "../buttons/ButtonsPanel.tsx";
import { MotionPanel } from "../motion/MotionPanel.tsx";
import { TouchPanel } from "../multi-touch/TouchPanel.tsx";
import { EditableTitle } from "../names/EditableTitle.tsx";
import { PinsPanel } from "../pins/PinsPanel.tsx";
import { DeviceRules } from "../rules/DeviceRules.tsx";
import { SensorPanel } from "../sensors/SensorPanel.tsx";
import { FaultsTab } from "../simulate/FaultsTab.tsx";
import { ConflictNotice } from "./Conflicts.tsx";
import styles from "./device.module.css";
import { SetupTab } from "./SetupTab.tsx";
import { WatchBadge } from "./WatchBadge.tsx";

const PANELS = {
  touch: TouchPanel,
  buttons: ButtonsPanel,
  pins: PinsPanel,
  motion: MotionPanel,
  sensor: SensorPanel,
};

const TABS = [
  { key: null, title: "Live", Body: Panel },
  { key: "setup", title: "Setup", Body: SetupTab },
  { key: "advanced", title: "Advanced", Body: AdvancedTab },
  { key: "faults", title: "Faults", Body: FaultsTab },
];

export default function DevicePage({ uid }: { uid: string }): ReactElement {
  const device = useDevice(uid);
  const [query] = useSearchParams();
  const mayOperate = useMayOperate();
  if (!device) {
    return (
      <Page title={uid}>
        <EmptyState
          icon={PackageSearch}
          title="No such device yet"
          action={<Link href="/">See all devices</Link>}
        >
          No host has shown a device with this UID. If it is plugged in later, it appears here by itself.
        </EmptyState>
      </Page>
    );
  }
  const { display_name, position, connected_uid, firmware_version, notices } = device;
  const tabs = TABS.filter(({ key }) => (device.simulated && mayOperate) || key !== "faults");
  const { Body, key: current } = tabs.find(({ key }) => device.supported && key === query.get("tab")) ?? {
    Body: Panel,
    key: null,
  };
  const subtitle = (
    <>
      <span className={device.name ? undefined : styles.model}>{display_name} · </span>
      {uid} · port {position} of {connected_uid}
      {` · firmware ${firmware_version.join(".")}`}
    </>
  );
  return (
    <Page
      title={titleOf(device)}
      heading={<EditableTitle of={uid} fallback={modelOf(device)} />}
      subtitle={subtitle}
      actions={<WatchBadge device={device} />}
    >
      {device.supported && (
        <Tabs
          label="Device"
          tabs={tabs.map(({ key, title }) => ({
            title,
            href: `/devices/${uid}${key ? `?tab=${key}` : ""}`,
            current: key === current,
          }))}
        />
      )}
      {device.conflicts.map((conflict) => (
        <ConflictNotice key={conflict.key} device={device} conflict={conflict} />
      ))}
      {notices.map((notice) => (
        <Notice key={notice} tone="warning">
          {notice}
        </Notice>
      ))}
      <Body key={uid} device={device} />
      {current === null && <DeviceRules uid={uid} />}
    </Page>
  );
}

function Panel({ device }: { device: Device }): ReactElement {
  const family = brickletByType(device.type)?.family;
  const FamilyPanel = family && PANELS[family];
  if (FamilyPanel) return <FamilyPanel device={device} />;
  return (
    <EmptyState icon={PackageX} title="Only listed">
      Brickdeck lists this device (identifier {device.device_identifier}) and leaves it alone. Use the
      vendor's tools to work with it.
    </EmptyState>
  );
}
