target:
  {
    id: r1,
    owner: atlas,
    tenant_id: atlas,
    visibility: private,
    locked: false,
    cost_centre: CC-310,
  }
resource:
  name: report
  core: [id, owner, tenant_id, visibility, locked]
