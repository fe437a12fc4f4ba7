policies:
  - id: health
    principal: Nobody
    action: read
    resource: { path: /health$ }
  - id: keep_the_annual_report
    principal: admin
    action: delete
    effect: deny
    resource: { path: /reports/annual$ }
  - id: admins
    principal: admin
    action: '*'
  - id: members_read
    principal: member
    action: read
    condition:
      - or:
          - is_owner
          - match: { property: visibility, type: eq, value: public }
    resource:
      path: /reports
      blacklistProperties: [cost_centre]
  - id: members_publish
    principal: member
    action: update
    condition:
      - is_owner
      - type: property
        action: update
        match:
          visibility:
            private: [private, public]
    resource: { path: /reports }
  - id: auditors
    principal: auditor
    action: read
    tenant_id: finance
    condition:
      - is_owner
      - { type: belongs_to, action: read, tenant_id: atlas }
    resource:
      path: /reports
      properties: [id, cost_centre]
  - id: members_attach
    principal: member
    action: __attach__
    relation_property: parent
    target_condition: [is_owner]
    resource: { path: /reports }
