packages:
  - packages/*
  - bench

# Packages name each other by semver range, because npm cannot read `workspace:`.
linkWorkspacePackages: true
saveWorkspaceProtocol: false
