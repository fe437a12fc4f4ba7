# The stored object that the results are about.
target:
  id: r-2041
  title: Quarterly usage
  owner: atlas
  visibility: private
  locked: true
  cost_centre: CC-310

# What the service passes to defineResource. Other keys are meta properties.
resource:
  name: report
  core: [id, title, owner, visibility, locked]
  readOnly: [id, owner]
  aliases: { project_id: owner }
