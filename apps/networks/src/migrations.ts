import type { Format } from 'bylaw-example-kit';

export const FORMAT: Format = {
  // "Bynw"
  applicationId: 0x42_79_6e_77,
  steps: [
    `
    CREATE TABLE networks (
      id TEXT PRIMARY KEY,
      tenant_id TEXT NOT NULL,
      domain_id TEXT NOT NULL,
      name TEXT NOT NULL,
      status TEXT NOT NULL,
      shared INTEGER NOT NULL,
      segmentation_id INTEGER
    ) STRICT;
    CREATE INDEX networks_by_tenant ON networks (tenant_id, id);
    CREATE INDEX networks_by_domain ON networks (domain_id, id);
    CREATE INDEX networks_by_sharing ON networks (shared, id);

    CREATE TABLE subnets (
      id TEXT PRIMARY KEY,
      tenant_id TEXT NOT NULL,
      domain_id TEXT NOT NULL,
      name TEXT NOT NULL,
      network_id TEXT NOT NULL REFERENCES networks (id),
      cidr TEXT NOT NULL
    ) STRICT;
    CREATE INDEX subnets_by_tenant ON subnets (tenant_id, id);
    CREATE INDEX subnets_by_domain ON subnets (domain_id, id);
    CREATE INDEX subnets_by_network ON subnets (network_id);

    CREATE TABLE servers (
      id TEXT PRIMARY KEY,
      tenant_id TEXT NOT NULL,
      domain_id TEXT NOT NULL,
      name TEXT NOT NULL,
      status TEXT NOT NULL,
      host TEXT,
      interfaces TEXT NOT NULL,
      rebooted_at TEXT
    ) STRICT;
    CREATE INDEX servers_by_tenant ON servers (tenant_id, id);
    CREATE INDEX servers_by_domain ON servers (domain_id, id);

    -- A foreign key cannot reach into JSON, so triggers copy the ids of servers.interfaces here.
    CREATE TABLE server_subnets (
      server_id TEXT NOT NULL REFERENCES servers (id) ON DELETE CASCADE,
      subnet_id TEXT NOT NULL REFERENCES subnets (id),
      PRIMARY KEY (server_id, subnet_id)
    ) STRICT;
    CREATE INDEX server_subnets_by_subnet ON server_subnets (subnet_id);

    CREATE TRIGGER server_added AFTER INSERT ON servers BEGIN
      INSERT INTO server_subnets
        SELECT DISTINCT new.id, value ->> 'subnet_id' FROM json_each(new.interfaces);
    END;
    CREATE TRIGGER server_rewired AFTER UPDATE OF interfaces ON servers BEGIN
      DELETE FROM server_subnets WHERE server_id = old.id;
      INSERT INTO server_subnets
        SELECT DISTINCT new.id, value ->> 'subnet_id' FROM json_each(new.interfaces);
    END;
    `,
  ],
};
