# Who may do what. README.md lists the routes of each action and what its target holds.

default: '!'

is_admin: 'role:admin'
is_owner: 'tenant:%(owner)s'
owner_or_admin: 'rule:is_owner or rule:is_admin'
is_public: 'True:%(is_public)s'
not_protected: 'False:%(protected)s'
# The subject is shared with the caller's project, which has not turned it down.
is_shared: "'pending':%(membership)s or 'accepted':%(membership)s"
# The membership in question is the caller's own.
is_member: 'tenant:%(member_id)s'

get_subjects: '@'
get_subject: 'rule:owner_or_admin or rule:is_public or rule:is_shared'
download_subject: 'rule:get_subject'
add_subject: 'rule:owner_or_admin'
modify_subject: 'rule:owner_or_admin'
upload_subject: 'rule:owner_or_admin'
copy_from: 'rule:owner_or_admin'
publicize_subject: 'rule:is_admin'
delete_subject: 'rule:not_protected and rule:owner_or_admin'

get_members: 'rule:owner_or_admin or rule:is_shared'
get_member: 'rule:owner_or_admin or rule:is_member'
add_member: 'rule:owner_or_admin'
modify_member: 'rule:owner_or_admin or rule:is_member'
delete_member: 'rule:owner_or_admin'

get_tasks: '@'
get_task: 'rule:owner_or_admin'
add_task: 'rule:owner_or_admin'
delete_task: 'rule:owner_or_admin'

manage_subject_cache: 'rule:is_admin'
