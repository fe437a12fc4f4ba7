# Any deny blocks. Otherwise the first allow that matches decides.
policies:
  - id: admins
    principal: admin
    action: '*'
    resource: { path: /v2/networks }

  - id: read_own_or_shared
    principal: member
    action: read
    condition:
      - or:
          - is_owner
          - match: { property: shared, type: eq, value: true }
    resource:
      path: /v2/networks
      blacklistProperties: [segment_id]

  - id: change_own
    principal: member
    action: '*'
    condition: [is_owner]
    resource: { path: /v2/networks }

  - id: interns_never_delete
    principal: intern
    action: delete
    effect: deny

  - id: health
    principal: Nobody
    action: read
    resource: { path: /health$ }
