target:
  id: net-12
  name: backbone
  tenant_id: atlas
  shared: true
  segment_id: 4012

resource:
  name: network
  core: [id, name, tenant_id, domain_id, shared, segment_id]

# Where the query finds a property. The types of the others are guessed.
columns:
  tenant_id: { type: text, column: project }
