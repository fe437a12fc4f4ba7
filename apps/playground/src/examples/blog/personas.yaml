# Ann wrote the post, and Bob the comment that is held back.
ann: { id: ann, roles: [member] }
bob: { id: bob, roles: [member] }
editor: { id: eli, roles: [editor] }
support: { id: sam, roles: [support] }
