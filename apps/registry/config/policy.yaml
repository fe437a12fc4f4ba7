# Overrides of the rules in src/defaults.ts. An edit takes effect while the registry runs.
# README.md lists the routes of each action and what its target holds.

# Let owners make their subjects public:
# publicize_subject: 'rule:owner_or_admin'

# Keep the data of restricted subjects from all but their owners:
# download_subject: "rule:owner_or_admin or (rule:get_subject and not 'restricted':%(tier)s)"

# Change a rule that many actions refer to:
# is_admin: 'role:admin or role:operator'

# Ask a server of your own before an owner deletes a subject:
# delete_subject: 'rule:not_protected and (rule:is_admin or (rule:is_owner and https://approvals.example.com/%(id)s))'
