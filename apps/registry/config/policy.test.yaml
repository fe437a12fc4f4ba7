# What the defaults, policy.yaml and the protections must come to together. When you change the
# policy on purpose, change these cases with it.
version: 1

actions: [an_action_without_a_rule]

personas:
  admin: { project_id: operations, roles: [admin] }
  owner: { project_id: web, roles: [member] }
  billing: { project_id: web, roles: [member, billing] }
  stranger: { project_id: lab, roles: [member] }

resources:
  subject:
    core: [id, owner, visibility, is_public, protected, membership]
    aliases: { project_id: owner }
  member:
    core: [member_id, status]
    parent: { at: subject, resource: subject }

targets:
  private: &private
    id: s1
    owner: web
    visibility: private
    is_public: false
    protected: false
    membership: null
    os: linux
    x_billing_code_team: '4711'
    x_certified_by: operations
  public: { <<: *private, visibility: public, is_public: true }
  protected: { <<: *private, protected: true }

cases:
  - name: An owner and an admin manage a subject
    as: [owner, admin]
    target: private
    resource: subject
    allow: &managing
      - get_subject
      - download_subject
      - add_subject
      - modify_subject
      - upload_subject
      - copy_from
      - delete_subject
      - get_members
      - get_member
      - add_member
      - modify_member
      - delete_member
      - get_task
      - add_task
      - delete_task

  - name: Other projects have no part in a private subject
    as: stranger
    target: private
    resource: subject
    allow: [get_subjects, get_tasks]
    deny: *managing

  - name: Anyone downloads a public subject
    as: stranger
    target: public
    resource: subject
    allow: [get_subject, download_subject]
    deny: [modify_subject, delete_subject, get_members]

  - name: An invited project reads the subject
    as: stranger
    target: { <<: *private, membership: pending }
    allow: [get_subject, get_members]
    deny: [modify_subject]

  - name: So does one that has accepted
    as: stranger
    target: { <<: *private, membership: accepted }
    allow: [get_subject]

  - name: One that has turned it down does not
    as: stranger
    target: { <<: *private, membership: rejected }
    deny: [get_subject, get_members]

  - name: A member answers their own invitation
    as: stranger
    target: { member_id: lab, status: pending, subject: *private }
    resource: member
    allow: [get_member, modify_member]
    deny: [add_member, delete_member]

  - name: No one deletes a protected subject
    as: [owner, admin]
    target: protected
    deny: [delete_subject]

  - name: An admin publishes, certifies and manages the cache
    as: admin
    target: private
    allow: [publicize_subject, manage_subject_cache, update property x_certified_by]
    deny: [an_action_without_a_rule]

  - name: An owner does none of that, and sees no billing code
    as: owner
    target: private
    resource: subject
    allow: [update property os, read property x_certified_by]
    deny: [publicize_subject, manage_subject_cache, update property x_certified_by]
    hidden: [x_billing_code_team]

  - name: Billing keeps the billing codes
    as: billing
    allow: [read property x_billing_code_team, update property x_billing_code_team]

invariants:
  - name: A protected subject is never deleted
    prove: delete_subject implies False:%(protected)s
  - name: Only an admin publishes
    prove: publicize_subject implies rule:is_admin
  - name: Whoever downloads a subject may read it
    prove: download_subject implies rule:get_subject
