import type { JSX } from 'preact';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5';
const PATHS = {
  allowed: 'M3 8.5l3.2 3.2L13 4.8',
  denied: 'M4.2 4.2l7.6 7.6M11.8 4.2l-7.6 7.6',
  depends: 'M2.5 9c1.5-3.5 3.5-3.5 5.5-1s4 2.5 5.5-1',
  unknown: 'M5.3 5.6a2.7 2.7 0 1 1 4.3 2.2C8.6 8.5 8 9 8 10M8 13v.1',
  error: `${RING}M8 5v3.5M8 11v.1`,
  warning: 'M8 2.2l6.2 11.3H1.8zM8 6.7v2.6M8 11.4v.1',
  note: `${RING}M8 7.5V11M8 5v.1`,
  examples: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z',
  open: 'M8 10V2.5M5 5.5l3-3l3 3M2.5 10v3.5h11V10',
  save: 'M8 2.5V10M5 7l3 3l3-3M2.5 10v3.5h11V10',
  share: 'M6.5 9.5l3-3M7.5 4l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M8.5 12l-1 1A3.2 3.2 0 0 1 3 8.5l1-1',
};

export type IconName = keyof typeof PATHS;

/** Without a label it is decoration, and the text beside it says the same. */
export function Icon({ name, label }: { name: IconName; label?: string }): JSX.Element {
  return (
    <svg
      class={`icon ${name}`}
      viewBox="0 0 16 16"
      role="img"
      aria-label={label}
      aria-hidden={!label}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
