# Each persona is a name, and the credentials that rules read as caller.
admin:
  id: ada
  memberships: [{ org_id: acme, role: admin }]
editor:
  id: eli
  memberships: [{ org_id: acme, role: member }]
author:
  id: ann
  memberships: [{ org_id: acme, role: member }]
# An admin too, but of another organisation.
member:
  id: max
  memberships:
    - { org_id: acme, role: member }
    - { org_id: globex, role: admin }
outsider:
  id: oz
  memberships: [{ org_id: globex, role: admin }]
