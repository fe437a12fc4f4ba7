now: 2030-06-01T12:00:00Z
context: { mfa: true }
mode: replace
body: { visibility: public, locked: true }
