/** Four seats, one for each pair of a gender and an age, and two volunteers for each seat. */
export const ROSTER = `id,name,gender,age,address,status
P1,Person 1,Female,Young,1 Road,selected
P2,Person 2,Female,Old,2 Road,selected
P3,Person 3,Male,Young,3 Road,selected
P4,Person 4,Male,Old,4 Road,selected
A1,Person 5,Female,Young,1 Road,pool
A2,Person 6,Female,Old,6 Road,pool
A3,Person 7,Male,Young,6 Road,pool
A4,Person 8,Male,Old,8 Road,pool
B1,Person 9,Female,Young,9 Road,pool
B2,Person 10,Female,Old,10 Road,pool
B3,Person 11,Male,Young,11 Road,pool
B4,Person 12,Male,Old,12 Road,pool
`;

export const QUOTAS = `feature,value,min,max
gender,Male,2,2
gender,Female,2,2
age,Young,2,2
age,Old,2,2
`;

export const POOL = ['A1', 'A2', 'A3', 'A4', 'B1', 'B2', 'B3', 'B4'];

export function withStatus(roster: string, statuses: Record<string, string>) {
  return roster.replace(/^(\w+)(,.*,)(\w+)$/gm, (_, id, middle, status) => id + middle + (statuses[id] ?? status));
}

export function withColumn(roster: string, heading: string, valueOf: (id: string) => string | number) {
  return roster.replace(/^(\w+),.*$/gm, (row, id) => `${row},${id === 'id' ? heading : valueOf(id)}`);
}

export function reversed(csv: string) {
  const [headings, ...rows] = csv.trim().split(/\r?\n/);
  return [headings, ...rows.reverse()].join('\n');
}
