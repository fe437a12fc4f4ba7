# What the service passes to defineResource, by name.
resources:
  user:
    core: [id, email, role, password, address]
    closed: true
    readOnly: [id]
    properties:
      email: { read: see_contact, create: true }
      role: { write: assign_role }
      password: { read: false, create: true, write: is_self }
      address.street: { read: is_self, create: true }
    relations:
      posts: { resource: post, each: read_post }
  post:
    core: [id, title, author_id, published, featured]
    closed: true
    readOnly: [id, author_id]
    properties:
      featured: { write: feature_post }
    relations:
      author: user
      comments: { resource: comment, each: read_comment }
  comment:
    core: [text, author_id, published]
    closed: true
    relations: { author: user }

# The stored object that the results are about, and its resource.
resource: post
target:
  id: p1
  title: Hello
  author_id: ann
  published: true
  featured: false
  spam_score: 0.02
  author:
    id: ann
    email: ann@example.com
    password: hash
    address: { city: Oslo, street: Storgata 1 }
  comments:
    - { text: Thanks, author_id: eli, published: true }
    - { text: Buy now, author_id: bob, published: false }
