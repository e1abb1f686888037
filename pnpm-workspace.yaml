packages:
  - packages/*
  - packages/plugins/*
  - tools
  - site

# A folder that npm filled is replaced without a question.
confirmModulesPurge: false
updateNotifier: false
