target:
  {
    id: r1,
    owner: atlas,
    tenant_id: atlas,
    visibility: private,
    locked: false,
    cost_centre: CC-310,
    sources: [{ id: r2, owner: borealis }],
  }
resource: report
resources:
  report:
    core: [id, owner, tenant_id, visibility, locked]
    properties: { locked: { write: is_staff } }
    relations: { sources: { resource: source, each: get_report } }
  source: { core: [id, owner, visibility], closed: true }
