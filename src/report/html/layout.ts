/**
 * Where the parts of a diagram go. A page stores only these numbers: its names, labels and marks are drawn in the
 * browser from the certificate that was checked there.
 */
import type { Diagram } from '../explain/diagram.js';
import { abridge } from '../../support/text.js';

export type Point = readonly [x: number, y: number];

export interface Layout {
  readonly size: Point;
  readonly states: readonly { readonly centre: Point; readonly radii: Point }[];
  /** `curve` is a start and then three points for each Bézier segment. */
  readonly arrows: readonly { readonly curve: readonly Point[]; readonly tip: Point; readonly label: Point }[];
}

/** By `layoutKey`. */
export type Layouts = Readonly<Record<string, Layout | undefined>>;

export const drawnName = (name: string): string => abridge(name, 18);
export const drawnLabel = (text: string): string => abridge(text, 26);

/** The width in the characters of a monospace font. */
const widthOf = (text: string): number => text.replace(/[\u2e80-\ud7ff]/g, '  ').length;

/** All that a layout depends on. */
export interface Shape {
  readonly states: readonly (readonly [width: number, initial: boolean])[];
  readonly arrows: readonly (readonly [from: number, to: number, width: number])[];
}

export function shapeOf({ states, arrows }: Diagram): Shape {
  return {
    states: states.map(({ name, initial }) => [widthOf(drawnName(name)), initial]),
    arrows: arrows.map(({ from, to, text }) => [from, to, widthOf(drawnLabel(text))]),
  };
}

export const layoutKey = ({ states, arrows }: Shape): string => `${states.join(' ')}/${arrows.join(' ')}`;
