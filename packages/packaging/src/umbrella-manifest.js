import { published, readPackage, ROOT, SCOPE } from './workspace.js';

/**
 * Where the root's manifest does not give the copies in the umbrella what their packages ask for.
 * Its peers have no ranges: npm would refuse an app for the version of an ORM that it uses without
 * Bylaw.
 * @type {() => string[]}
 */
export function umbrellaProblems() {
  const root = readPackage(ROOT);
  const problems = Object.entries({ ...root.dependencies, ...root.devDependencies })
    .filter(([, range]) => range.startsWith('workspace:'))
    .map(([name]) => `package.json: remove ${name}, since npm cannot read a workspace: range.`);
  for (const { name: user, dependencies = {}, peerDependencies = {} } of published()) {
    for (const [name, range] of Object.entries(dependencies)) {
      if (name.startsWith(SCOPE) || root.dependencies?.[name] === range) continue;
      problems.push(`package.json: dependencies needs "${name}": "${range}", as ${user} has.`);
    }
    for (const name of Object.keys(peerDependencies)) {
      if (name.startsWith(SCOPE) || root.peerDependenciesMeta?.[name]) continue;
      problems.push(`package.json: peerDependenciesMeta needs "${name}", a peer of ${user}.`);
    }
  }
  return problems;
}
