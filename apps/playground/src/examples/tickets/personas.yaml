operator: { roles: [admin], system_scope: all }
admin: { roles: [admin, agent], project_id: help, user_id: u-1 }
agent: { roles: [agent], project_id: help, user_id: u-2 }
reporter: { roles: [], project_id: help, user_id: u-3 }
