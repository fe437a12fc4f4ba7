purge_reports: role:admin and system:all
