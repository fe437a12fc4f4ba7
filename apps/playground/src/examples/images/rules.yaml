# The protections name these rules.
is_admin: role:admin
is_owner: role:admin or project_id:%(owner)s
is_billing: role:admin or role:billing

get_image: rule:is_owner or rule:is_billing or 'public':%(visibility)s
