# What a client sends. The Write tab shows what comes of it.
# The modes are merge, replace, patch and create.
mode: merge
body:
  title: Hello again
  featured: true
  # A relation is ignored, so a client can send back what it read.
  comments: []
