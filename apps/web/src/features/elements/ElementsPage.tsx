import { Plus, Pointer } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { useSearchParams } from "wouter";
import { useLive, useMayOperate } from "../../live/index.ts";
import { Button, EmptyState, Page, Tabs } from "../../ui/index.ts";
import { ElementCard } from "./ElementCard.tsx";
import { ElementDialog } from "./ElementDialog.tsx";
import styles from "./elements.module.css";

const ReadingsTab = lazy(() => import("../readings/ReadingsTab.tsx"));

export default function ElementsPage(): ReactElement {
  const elements = useLive(({ setup }) => setup.elements);
  const [editing, setEditing] = useState<{ id?: string }>();
  const raw = useSearchParams()[0].get("tab") === "readings";
  const mayOperate = useMayOperate();
  const create = (
    <Button variant="primary" onClick={() => setEditing({})}>
      <Plus /> New element
    </Button>
  );
  const tabs = [
    { href: "/elements", title: "Elements", current: !raw },
    { href: "/elements?tab=readings", title: "Raw readings", current: raw },
  ];
  return (
    <Page title="Touch elements" actions={mayOperate && !raw && create}>
      <Tabs label="Touch" tabs={tabs} />
      {raw ? (
        <Suspense>
          <ReadingsTab />
        </Suspense>
      ) : Object.keys(elements).length === 0 ? (
        <EmptyState icon={Pointer} title="No elements yet">
          Turn pads and contacts into buttons, sliders and keypads. Choose New element, and touch them in
          order.
        </EmptyState>
      ) : (
        <div className={styles.cards}>
          {Object.entries(elements).map(([id, config]) => (
            <ElementCard key={id} id={id} config={config} onEdit={() => setEditing({ id })} />
          ))}
        </div>
      )}
      {editing && (
        <ElementDialog
          id={editing.id}
          config={editing.id ? elements[editing.id] : undefined}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Page>
  );
}
