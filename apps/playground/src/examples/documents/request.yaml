# The document is 20 minutes old. At 09:10 its author could edit it.
now: 2026-03-02T09:20:00Z

# Facts about the request, which the service supplies.
context:
  mfa: true

# The document as a write would leave it, as far as the rules read it.
next:
  org_id: acme
  amount: 4800
