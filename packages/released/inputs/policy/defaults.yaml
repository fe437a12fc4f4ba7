- name: is_owner
  check_str: project_id:%(owner)s
- name: get_report
  check_str: '!'
  description: Read a report.
  operations:
    - { method: GET, path: '/reports/{id}' }
- name: archive_report
  check_str: role:admin
  deprecated_rule: { name: shelve_report, check_str: 'role:member and rule:is_owner' }
- name: list_projects
  check_str: role:admin
  scope_types: [system]
