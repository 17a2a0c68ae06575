/** A program that writes a file for the audit. Its randomiser adds Laplace noise, and keeps its promise. */
export const pythonFor = (epsilon: number): string => `import csv, random

def randomise(x, epsilon):  # yours here: return the report as a list
    return [x + random.expovariate(epsilon) - random.expovariate(epsilon)]

with open("reports.csv", "w", newline="") as file:
    rows = csv.writer(file)
    for x in [0, 0.25, 0.5, 0.75, 1]:
        for _ in range(100_000):
            rows.writerow([x, *randomise(x, epsilon=${epsilon})])
`;
