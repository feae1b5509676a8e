appId: app.greenbar.desktop
directories:
  buildResources: build
  output: release
icon: electron/icon.png
extraMetadata:
  author: Greenbar
publish: null

# Packed with these: package.json and the production dependencies, which hold sql.js's wasm.
files:
  - dist/**
  - "!dist/{bench,cli}{,/**}"
  - testplans/**
  - golden-reports/**
  - examples/**
  - electron/icon.png

# Plain files: the workers are ES modules and the sample is copied with fs.cp, and neither is known to work in an archive.
asar: false
npmRebuild: false

electronFuses:
  runAsNode: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  # Stays on, because this fuse also governs NODE_EXTRA_CA_CERTS, which a campus's own certificate authority needs.
  enableNodeOptionsEnvironmentVariable: true
  resetAdHocDarwinSignature: true

win:
  target: [nsis, zip]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.developer-tools
linux:
  target: [AppImage, tar.gz]
  category: Development
