# What statements.yaml must come to. When you change it on purpose, change these cases with it.
version: 1

personas:
  anonymous: {}
  admin: { roles: [admin], token_scope: admin }
  domain_admin: { roles: [admin], domain_id: acme }
  member: { roles: [member], project_id: web, project_domain_id: acme }
  neighbour: { roles: [member], project_id: lab, project_domain_id: acme }
  auditor: { roles: [auditor], project_id: audit, project_domain_id: acme }

targets:
  network: &network
    id: n1
    tenant_id: web
    domain_id: acme
    status: ACTIVE
    shared: false
    segmentation_id: 7
  shared_network: { <<: *network, tenant_id: operations, domain_id: default, shared: true }
  subnet: { id: s1, tenant_id: web, domain_id: acme }
  server: &server { id: v1, tenant_id: web, domain_id: acme, status: ACTIVE, host: rack-1 }

cases:
  - name: Only the index is open without credentials
    as: anonymous
    allow: [read /v2.0]
    deny: [read /v2.0/networks, create /v2.0]

  - name: An admin deletes any network but the public one
    as: admin
    allow: [delete /v2.0/networks/n1]
    deny: [delete /v2.0/networks/public]

  - name: A domain's admin manages its networks
    as: domain_admin
    target: network
    allow: [read /v2.0/networks/n1, delete /v2.0/networks/n1]
    visible: [id, tenant_id, domain_id, status, shared, segmentation_id]

  - name: A domain's admin manages its servers
    as: domain_admin
    target: server
    body: { status: ERROR }
    allow: [update /v2.0/servers/v1]

  - name: A shared network of another domain is only read
    as: [member, domain_admin]
    target: shared_network
    allow: [read /v2.0/networks/n1]
    deny: [update /v2.0/networks/n1, delete /v2.0/networks/n1]

  - name: A member manages their network, and does not see its segment
    as: member
    target: network
    allow: [read /v2.0/networks/n1, update /v2.0/networks/n1]
    hidden: [segmentation_id]

  - name: Only the cloud's admin shares a network
    as: [member, domain_admin]
    target: network
    body: { shared: true }
    deny: [update /v2.0/networks/n1]

  - name: Other tenants do not see a network
    as: neighbour
    target: network
    deny: [read /v2.0/networks/n1, delete /v2.0/networks/n1]

  - name: A member stops and reboots a server
    as: member
    target: server
    body: { status: SHUTOFF }
    allow: [update /v2.0/servers/v1, reboot /v2.0/servers/v1/reboot]

  - name: A member does not bring a server out of ERROR
    as: member
    target: { <<: *server, status: ERROR }
    body: { status: ACTIVE }
    deny: [update /v2.0/servers/v1, reboot /v2.0/servers/v1/reboot]

  - name: An auditor sees how the servers of web are doing
    as: auditor
    target: server
    allow: [read /v2.0/servers/v1]
    deny: [delete /v2.0/servers/v1]
    visible: [id, tenant_id, status]

  - name: A subnet goes on a shared network
    as: [member, admin]
    target: subnet
    related: { network_id: shared_network }
    allow: [create /v2.0/subnets]

  - name: A subnet does not go on the network of another tenant
    as: [member, admin]
    target: subnet
    related: { network_id: { <<: *network, tenant_id: lab } }
    deny: [create /v2.0/subnets]

  - name: A member puts no subnet on a network that is down
    as: member
    target: subnet
    related: { network_id: { <<: *network, status: DOWN } }
    deny: [create /v2.0/subnets]

  - name: A server stays on the subnets of its tenant
    as: [member, admin]
    target: { tenant_id: web, domain_id: acme, status: ACTIVE }
    related: { 'interfaces.[].subnet_id': { id: s2, tenant_id: lab, domain_id: acme } }
    deny: [create /v2.0/servers]
