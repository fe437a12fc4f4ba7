admin: { roles: [admin], project_id: ops }
owner: { roles: [member, rédacteur], project_id: atlas }
outsider: { roles: [member], project_id: borealis }
