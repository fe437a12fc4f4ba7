# Edits take effect while the service runs. Any deny that matches blocks a request. Otherwise the
# first allow that matches supplies the conditions and the property list, so order counts.
policies:
  - id: anyone_reads_the_index
    principal: Nobody
    action: read
    resource:
      path: /v2\.0$

  # The cloud's admin, with a token of admin scope.

  - id: admin
    principal: admin
    scope: [admin]
    action: '*'

  - id: admin_keeps_the_public_network
    principal: admin
    effect: deny
    action: delete
    resource:
      path: /v2\.0/networks/public$

  # The admin of one domain, with a token of domain scope.

  - id: domain_admin_reads_networks
    principal: admin
    scope: [domain]
    action: read
    resource:
      path: /v2\.0/networks
    condition:
      - or:
          - is_domain_owner
          - match: { property: shared, type: eq, value: true }

  - id: domain_admin_writes_networks
    principal: admin
    scope: [domain]
    action: '*'
    resource:
      path: /v2\.0/networks
      # A shared network is open to every domain.
      blacklistProperties: [shared]
    condition: [is_domain_owner]

  - id: domain_admin
    principal: admin
    scope: [domain]
    action: '*'
    condition: [is_domain_owner]

  # The members of a tenant.

  - id: member_reads_networks
    principal: member
    scope: [tenant]
    action: read
    resource:
      path: /v2\.0/networks
      blacklistProperties: [segmentation_id]
    condition:
      - or:
          - is_owner
          - match: { property: shared, type: eq, value: true }

  - id: member_writes_networks
    principal: member
    scope: [tenant]
    action: '*'
    resource:
      path: /v2\.0/networks
      blacklistProperties: [segmentation_id, shared]
    condition: [is_owner]

  - id: member_subnets
    principal: member
    scope: [tenant]
    action: '*'
    resource:
      path: /v2\.0/subnets
    condition: [is_owner]

  - id: member_servers
    principal: member
    scope: [tenant]
    action: '*'
    resource:
      path: /v2\.0/servers
      blacklistProperties: [host]
    condition:
      - is_owner
      - type: property
        action: create
        match: { status: [ACTIVE, SHUTOFF] }
      # Only an admin moves a server into or out of ERROR.
      - type: property
        action: update
        match:
          status:
            ACTIVE: [ACTIVE, SHUTOFF]
            SHUTOFF: [SHUTOFF, ACTIVE]
      - type: property
        action: reboot
        match: { status: ACTIVE }

  # The tenant `web` lets the auditors of the tenant `audit` see how its servers are doing.

  - id: auditor_reads_servers
    principal: auditor
    tenant_id: audit
    scope: [tenant]
    action: read
    resource:
      path: /v2\.0/servers
      properties: [id, tenant_id, name, status]
    condition:
      - is_owner
      - { type: belongs_to, action: read, tenant_id: web }

  # What a write may refer to. A role with no attach statement is not restricted, so give these to
  # every role that writes.

  - &subnet_attach
    id: member_subnet_on_own_or_shared_network
    principal: member
    action: __attach__
    resource:
      path: /v2\.0/subnets
    relation_property: network_id
    skip_tenant_domain_check: true
    target_condition:
      - or:
          - same_tenancy
          - match: { property: shared, type: eq, value: true }

  - <<: *subnet_attach
    id: admin_subnet_on_own_or_shared_network
    principal: admin

  - id: member_no_subnet_on_a_network_that_is_down
    principal: member
    action: __attach__
    effect: deny
    resource:
      path: /v2\.0/subnets
    relation_property: network_id
    target_condition:
      - match: { property: status, type: eq, value: DOWN }

  - &server_attach
    id: member_server_on_own_subnets
    principal: member
    action: __attach__
    resource:
      path: /v2\.0/servers
    relation_property: interfaces.[].subnet_id
    target_condition: [is_owner]

  - <<: *server_attach
    id: admin_server_on_own_subnets
    principal: admin
