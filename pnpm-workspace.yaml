packages:
  - packages/*
  - packages/nestjs/majors/*
  - apps/*
