# The operator's override: reporters may close their own tickets.
ticket:close: role:agent or rule:is_reporter
