import type { ComponentProps, ReactElement } from "react";
import { cx, pendingAttributes } from "./attributes.ts";
import styles from "./Button.module.css";

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: "default" | "primary" | "danger" | "ghost";
  /** Shows that its command is under way, and ignores clicks until then. */
  pending?: boolean;
}

export function Button({
  variant = "default",
  pending,
  className,
  onClick,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={cx(styles.button, styles[variant], className)}
      data-variant={variant}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      {...pendingAttributes(pending)}
      {...rest}
    />
  );
}
