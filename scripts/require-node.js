// The package `node` is optional, so npm passes over its failure in silence. An older Node cannot run the build's TypeScript.
const NEEDED_NODE = 24;

/** @returns {void} */
export function requireNode() {
  if (parseInt(process.versions.node) >= NEEDED_NODE) return;
  console.error(
    `Understudy needs Node.js ${NEEDED_NODE}. This is ${process.versions.node}, and npm has not installed the optional package “node”.`,
  );
  console.error(`Install Node.js ${NEEDED_NODE} or later, or run “npm ci” with optional packages and scripts allowed.`);
  process.exit(1);
}
