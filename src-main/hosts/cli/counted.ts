/** For example: 1 seat, 1,200 seats. The command line is English only, and Intl is slow to start. */
export function counted(count: number, one: string, many = `${one}s`): string {
  const figure = String(Math.round(10 * count) / 10).replace(/\B(?=(\d{3})+(\.|$))/g, ',');
  return `${figure} ${count === 1 ? one : many}`;
}
