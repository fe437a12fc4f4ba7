# The stored object that the results are about, which rules read as target.
target:
  id: doc-42
  title: Offsite budget
  org_id: acme
  author_id: ann
  editors: [eli]
  public: false
  amount: 4200
  created_at: 2026-03-02T09:00:00Z
