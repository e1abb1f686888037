packages:
  - packages/*
  - packages/plugins/*
  - tools

# A folder that npm filled is replaced without a question.
confirmModulesPurge: false
updateNotifier: false
