target:
  id: img-77
  owner: atlas
  visibility: public
  distro: debian
  signature: 9f2c41e7
  billing_code: B-1180
  private_note: rebuild soon

resource:
  name: image
  core: [id, owner, visibility]
