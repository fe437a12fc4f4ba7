/** How to run an example app on a folder that holds its data and its policy. */
export interface App {
  readonly name: string;
  /** The files of its `config/` that an operator edits. */
  readonly config: readonly string[];
  /** @param source the host from which it may copy data */
  readonly env: (folder: string, source: string) => Record<string, string>;
  /** For an app that makes new tokens at each start: the caller of each one that it prints. */
  readonly printedCallers?: readonly string[];
}

export const APPS: readonly App[] = [
  {
    name: 'registry',
    config: ['policy.yaml', 'property-protections.conf'],
    env: (folder, source) => ({
      REGISTRY_DATA_DIR: folder,
      REGISTRY_POLICY_FILE: `${folder}/policy.yaml`,
      REGISTRY_PROTECTION_FILE: `${folder}/property-protections.conf`,
      REGISTRY_SAMPLES: 'false',
      REGISTRY_LOG_LEVEL: 'silent',
      REGISTRY_COPY_HOSTS: source,
    }),
  },
  {
    name: 'networks',
    config: ['statements.yaml'],
    env: (folder) => ({
      NETWORKS_DATA_DIR: folder,
      NETWORKS_STATEMENT_FILE: `${folder}/statements.yaml`,
      NETWORKS_SAMPLES: 'false',
    }),
  },
  {
    name: 'notes',
    config: [],
    env: () => ({}),
    printedCallers: ['moderator', 'author', 'author', 'stranger'],
  },
];
