version: 1

personas:
  admin: { roles: [admin], project_id: ops }
  owner: { roles: [member], project_id: atlas }
  outsider: { roles: [member], project_id: borealis }

resources:
  report:
    core: [id, owner, tenant_id, visibility, locked, parent]

targets:
  report: &report
    id: r1
    owner: atlas
    tenant_id: atlas
    visibility: private
    locked: no
    cost_centre: CC-310
  locked: { <<: *report, locked: yes }
  foreign: { <<: *report, owner: borealis, tenant_id: borealis }

actions: [rename_report]

cases:
  - name: An owner manages a report, but does not see its cost
    as: owner
    target: report
    allow: [get_report, delete_report, update property colour, read /reports/r1]
    deny: [rename_report, read property cost_centre]
    visible: [id, owner, tenant_id, visibility, locked]
  - name: Members do not delete a locked report
    as: [owner, outsider]
    target: locked
    deny: [delete_report]
    hidden: [cost_centre]
  - name: An owner publishes
    as: owner
    target: report
    body: { visibility: public }
    allow: [update /reports/r1]
  - name: A parent belongs to the same project
    as: owner
    target: report
    body: { parent: r2 }
    related: { parent: foreign }
    deny: [update /reports/r1]
  - name: This case is wrong, and must fail
    as: outsider
    target: report
    allow: [get_report]

invariants:
  - edit_report implies rule:get_report
  - name: This claim is wrong, and must fail
    prove: delete_report implies role:admin
