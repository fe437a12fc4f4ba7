import { published, SCOPE } from '../src/workspace.js';

/** The lowest version of each alternative in a range, such as `^4.16.0 || >=5.0.0 <7`. */
function floorsOf(range: string): string[] {
  return range.split(' || ').map((alternative) => {
    const floor = /^(?:\^|>=)(\d+\.\d+\.\d+)(?: <\S+)?$/.exec(alternative)?.[1];
    if (!floor) throw new Error(`Cannot tell the lowest version of the peer range "${range}".`);
    return floor;
  });
}

/**
 * The installs that together have every floor of every peer range: first each package's oldest
 * peers, then those of the next major, and so on. A peer with no further major stays at its last.
 */
export function floorInstalls() {
  const installs: { packages: string[]; peers: Record<string, string> }[] = [];
  for (const { name, peerDependencies = {} } of published()) {
    const peers = Object.entries(peerDependencies)
      .filter(([peer]) => !peer.startsWith(SCOPE))
      .map(([peer, range]) => ({ peer, floors: floorsOf(range) }));
    for (let index = 0; peers.some(({ floors }) => index < floors.length); index += 1) {
      const install = (installs[index] ??= { packages: [], peers: {} });
      install.packages.push(name);
      for (const { peer, floors } of peers)
        install.peers[peer] = floors[Math.min(index, floors.length - 1)];
    }
  }
  return installs;
}
