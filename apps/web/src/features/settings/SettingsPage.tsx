import type { ReactElement } from "react";
import { ForOperators } from "../../live/index.ts";
import { Columns, Page, Stack } from "../../ui/index.ts";
import { AccessCard } from "../access/AccessCard.tsx";
import { RecipientsCard } from "../recipients/RecipientsCard.tsx";
import { AbsentCard } from "./AbsentCard.tsx";
import { BackupCard } from "./BackupCard.tsx";
import { HistoryCard } from "./HistoryCard.tsx";
import { HostsCard } from "./HostsCard.tsx";
import { MqttCard } from "./MqttCard.tsx";

export default function SettingsPage(): ReactElement {
  return (
    <Page title="Settings">
      <HostsCard />
      <Columns>
        <Stack>
          <AccessCard />
          <HistoryCard />
        </Stack>
        <Stack>
          <ForOperators>
            <RecipientsCard />
            <MqttCard />
          </ForOperators>
          <BackupCard />
          <AbsentCard />
        </Stack>
      </Columns>
    </Page>
  );
}
