# Each persona is a name, and the credentials that a request would carry.
admin: { roles: [admin], project_id: ops }
editor: { roles: [member, editor], project_id: atlas }
member: { roles: [member], project_id: atlas }
auditor: { roles: [auditor], project_id: finance }
outsider: { roles: [member], project_id: borealis }
