import { Button, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import type { Action } from "../jobs/hooks";
import type { Step } from "../jobs/protocol";

export function Message({
  intent,
  children,
}: {
  intent: "success" | "error" | "warning" | "info";
  children: ReactNode;
}): ReactElement {
  return (
    <div className={`message ${intent}`} role={intent === "error" ? "alert" : "status"}>
      {children}
    </div>
  );
}

export function Working({ step, onCancel }: { step: Step; onCancel(): void }): ReactElement {
  return (
    <div className="working">
      <div>
        <p role="status">{step.message}</p>
        <ProgressBar value={step.share} aria-label="Progress" />
      </div>
      <Button size="small" onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}

export function ActionStatus({ action: { step, message, cancel } }: { action: Action }): ReactElement | null {
  if (step) return <Working step={step} onCancel={cancel} />;
  return message ? <Message intent={message.intent}>{message.text}</Message> : null;
}

/** Detail that is drawn only once it is opened. It opens by itself when it holds a field that is wrong. */
export function Disclosure({
  title,
  demandsAttention = false,
  children,
}: {
  title: string;
  demandsAttention?: boolean;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (demandsAttention && details.current) details.current.open = true;
  }, [demandsAttention]);
  return (
    <details ref={details} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}

export function RemoveButton({ what, onClick }: { what: string; onClick(): void }): ReactElement {
  return (
    <Button
      size="small"
      appearance="subtle"
      className="remove"
      aria-label={`Remove ${what}`}
      title={`Remove ${what}`}
      onClick={onClick}
    >
      ×
    </Button>
  );
}
