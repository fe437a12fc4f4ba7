version: 1

personas:
  author: { user_id: alice }
  stranger: { user_id: bob }
  moderator: { user_id: mia, roles: [moderator] }

resources:
  note:
    core: [id, author, text]

targets:
  note: { id: n1, author: alice, text: Hello, colour: red, review_status: flagged }

cases:
  - name: An author manages their note, but not its review
    as: author
    target: note
    allow: [get_notes, get_note, add_note, modify_note, delete_note, update property colour]
    deny: [create property review_score, update property review_status]
    visible: [id, author, text, colour]

  - name: Others may list, and nothing else
    as: stranger
    target: note
    allow: [get_notes]
    deny: [get_note, add_note, modify_note, delete_note]

  - name: A moderator reviews a note, but does not delete it
    as: moderator
    target: note
    allow: [get_note, modify_note, update property review_status]
    deny: [add_note, delete_note]
    visible: [id, author, text, colour, review_status]

invariants:
  - name: Only its author deletes a note
    prove: delete_note implies user_id:%(author)s
  - name: Whoever changes a note may read it
    prove: modify_note implies rule:get_note
