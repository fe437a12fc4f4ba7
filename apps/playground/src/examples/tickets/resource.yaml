target:
  id: t-508
  subject: The printer is offline
  reporter: u-3
  status: open
