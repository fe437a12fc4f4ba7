# bylaw-format: 1
---
is_staff: &staff role:admin or role:auditor
get_report: rule:is_staff or rule:is_owner or 'public':%(visibility)s
audit_report: *staff
edit_report: role:rédacteur and rule:is_owner
delete_report: >-
  role:admin or
  (rule:is_owner and not True:%(locked)s)
adopt_report: None:%(parent)s and role:member
comment_report: user.domain.id:acme
list_reports: '@'
purge_reports: '!'
default: role:admin
