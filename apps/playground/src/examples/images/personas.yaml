admin: { roles: [admin], project_id: ops }
owner: { roles: [member], project_id: atlas }
billing: { roles: [billing], project_id: finance }
outsider: { roles: [member], project_id: borealis }
