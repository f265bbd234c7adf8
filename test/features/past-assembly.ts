/** A synthetic panel of 80 in which three in four of the young dropped out, and none of the old. */
export function pastPanel({ young = 'Young', age = 'age' } = {}) {
  const rows = Array.from({ length: 80 }, (_, n) => {
    const dropped = n < 30;
    return [
      `H${n}`,
      n % 2 ? 'Male' : 'Female',
      n < 40 ? young : 'Old',
      n % 4 < 2 ? 'Near' : 'Far',
      dropped ? 'yes' : 'no',
    ];
  });
  return [['id', 'gender', age, 'distance', 'Dropped'], ...rows].map((row) => `${row.join(',')}\n`).join('');
}
