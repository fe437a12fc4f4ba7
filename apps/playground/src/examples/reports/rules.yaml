# Who may do what with a report. Edit a rule, and the grid follows.
is_member: role:member and project_id:%(owner)s
is_staff: role:admin or role:auditor

get_report: rule:is_staff or rule:is_member or 'public':%(visibility)s
update_report: role:admin or rule:is_member
publish_report: role:admin or (rule:is_member and role:editor)

# Members may delete a report unless it is locked.
delete_report: role:admin or (rule:is_member and not True:%(locked)s)

# A remote check. The playground never sends it, so it is unknown.
export_report: rule:is_member and https://quota.example/%(id)s

# No one may purge. An action without a rule falls to the default.
purge_reports: '!'
default: role:admin
