# What the service ships. The rules override it, name by name.
- name: is_reporter
  rule: user_id:%(reporter)s

- name: ticket:get
  rule: role:agent or rule:is_reporter
  description: Show a ticket.

- name: ticket:comment
  rule: role:agent or (rule:is_reporter and not 'closed':%(status)s)
  description: Add a comment.

- name: ticket:close
  rule: role:agent
  description: Close a ticket.

- name: queue:configure
  rule: role:admin
  description: Change the queues of every project.
  scope_types: [system]
