packages:
  - packages/*
  - packages/nestjs/majors/*
  - apps/*

# Lets scripts set variables on Windows too.
shellEmulator: true
