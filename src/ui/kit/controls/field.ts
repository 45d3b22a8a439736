export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Puts the label before the control instead of above it, for toolbars. */
  inline?: boolean;
  hint?: string;
  error?: string;
  /** The value is allowed, but will not do what was meant. */
  warning?: string;
  disabled?: boolean;
}

/** What ties a control to its label, hint and error. */
export interface ControlAttributes {
  id: string;
  disabled: boolean | undefined;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

export interface Option<T = string> {
  readonly value: T;
  readonly label: string;
  /** Further words, such as a ticker's company. */
  readonly detail?: string;
  readonly disabled?: boolean;
}
