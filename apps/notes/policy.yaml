is_author: 'user_id:%(author)s'

get_notes: '@'
get_note: 'role:moderator or rule:is_author'
add_note: 'rule:is_author'
modify_note: 'role:moderator or rule:is_author'
delete_note: 'rule:is_author'
