import type { ReactElement } from "react";
import { Page } from "../../ui/index.ts";
import { AbsentCard } from "./AbsentCard.tsx";
import { HostsCard } from "./HostsCard.tsx";

export default function SettingsPage(): ReactElement {
  return (
    <Page title="Settings">
      <HostsCard />
      <AbsentCard />
    </Page>
  );
}
