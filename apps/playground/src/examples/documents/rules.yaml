# Who may do what with a document. Edit a rule, and the grid follows.
is_author: target.author_id == caller.id
is_member: target.org_id in caller.memberships.org_id

# A role holds in one organisation, and not in the others.
is_admin: some m in caller.memberships
  (m.org_id == target.org_id and m.role == 'admin')

read_doc: target.public or rule:is_member

# The Request tab sets now, context and next.
edit_doc:
  rule: (rule:is_author and target.created_at > now - 15m)
    or caller.id in target.editors or rule:is_admin
  message: Only editors can edit, and the author for 15 minutes.

approve_doc: rule:is_admin and not rule:is_author
  and target.amount <= 5000 and context.mfa

# next is the document as a write would leave it.
save_doc: rule:edit_doc and next.org_id == target.org_id
  and (next.amount == target.amount or rule:is_admin)
