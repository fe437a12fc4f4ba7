# What routes ask for.
read_post: target.published or rule:is_author or role:editor
edit_post: rule:is_author or role:editor

# What the resources name, for their properties and relations.
is_self: target.id == caller.id
is_author: target.author_id == caller.id
see_contact: rule:is_self or role:support
assign_role: role:admin
feature_post: role:editor
read_comment: target.published or rule:is_author or role:editor
