// The words for a value outside its constraint, the same in a warning and in a refusal.

export function valueProblem(value: number, min: number, max: number): string {
  return `${value} is outside ${min}..${max}`;
}

export function sizeProblem(count: number, min: number, max: number, unit: string): string {
  return `has ${count} ${count === 1 ? unit.slice(0, -1) : unit}, not ${min === max ? min : `${min}..${max}`}`;
}
