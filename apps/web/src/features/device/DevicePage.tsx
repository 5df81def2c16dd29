import { brickletByType, type Device } from "@brickdeck/protocol";
import { PackageSearch, PackageX } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { modelOf, useDevice } from "../../live/index.ts";
import { EmptyState, Notice, Page } from "../../ui/index.ts";
import { ButtonsPanel } from "../buttons/ButtonsPanel.tsx";
import { PinsPanel } from "../pins/PinsPanel.tsx";
import { TouchPanel } from "../touch/TouchPanel.tsx";
import { WatchBadge } from "./WatchBadge.tsx";

const PANELS = { touch: TouchPanel, buttons: ButtonsPanel, pins: PinsPanel };

export default function DevicePage({ uid }: { uid: string }): ReactElement {
  const device = useDevice(uid);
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
  const subtitle = `${display_name} · ${uid} · port ${position} of ${connected_uid} · firmware ${firmware_version.join(".")}`;
  return (
    <Page title={modelOf(device)} subtitle={subtitle} actions={<WatchBadge device={device} />}>
      {notices.map((notice) => (
        <Notice key={notice} tone="warning">
          {notice}
        </Notice>
      ))}
      <Panel key={uid} device={device} />
    </Page>
  );
}

function Panel({ device }: { device: Device }): ReactElement {
  const family = brickletByType(device.type)?.family;
  const FamilyPanel = family && PANELS[family];
  if (FamilyPanel) return <FamilyPanel device={device} />;
  return (
    <EmptyState icon={PackageX} title="Not supported">
      Brickdeck lists this device (identifier {device.device_identifier}) and leaves it alone. Use the
      vendor's tools to work with it.
    </EmptyState>
  );
}
