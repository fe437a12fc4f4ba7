admin: { roles: [admin], tenant_id: ops }
owner: { roles: [member], tenant_id: atlas }
intern: { roles: [member, intern], tenant_id: atlas }
neighbour: { roles: [member], tenant_id: borealis }
anonymous: {}
