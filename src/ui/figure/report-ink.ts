/** The opacity of the values that a report does not favour, and of those that it does: e^ε times as much. */
export function reportInk(epsilon: number): [pale: number, dark: number] {
  const dark = 1 - 0.7 * Math.exp(-epsilon);
  return [dark * Math.exp(-epsilon), dark];
}
