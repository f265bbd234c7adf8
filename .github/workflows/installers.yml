# Builds the installers, then installs each on a fresh machine and has it pass the smoke test. See docs/installing.md.
name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: win, runner: windows-2025 }
          - { system: mac, runner: macos-15 }
          - { system: linux, runner: ubuntu-24.04 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      # Before the step with the credentials, so that no package's install script sees them.
      - run: npm ci
      - run: npm run dist
        env:
          CSC_LINK: ${{ matrix.system == 'mac' && secrets.CSC_LINK || '' }}
          CSC_KEY_PASSWORD: ${{ matrix.system == 'mac' && secrets.CSC_KEY_PASSWORD || '' }}
          APPLE_ID: ${{ matrix.system == 'mac' && secrets.APPLE_ID || '' }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ matrix.system == 'mac' && secrets.APPLE_APP_SPECIFIC_PASSWORD || '' }}
          APPLE_TEAM_ID: ${{ matrix.system == 'mac' && secrets.APPLE_TEAM_ID || '' }}
          WIN_CSC_LINK: ${{ matrix.system == 'win' && secrets.WIN_CSC_LINK || '' }}
          WIN_CSC_KEY_PASSWORD: ${{ matrix.system == 'win' && secrets.WIN_CSC_KEY_PASSWORD || '' }}
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.system }}
          path: release/Understudy-*
          if-no-files-found: error
          compression-level: 0

  launch:
    needs: build
    # One system's failure to build should not hide how the others fare.
    if: ${{ !cancelled() }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: win, kind: exe, runner: windows-2025 }
          - { system: mac, kind: dmg, chip: arm64, runner: macos-15 }
          - { system: mac, kind: dmg, chip: x64, runner: macos-15-intel }
          - { system: linux, kind: deb, runner: ubuntu-24.04 }
          - { system: linux, kind: AppImage, runner: ubuntu-24.04 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 15
    # No packages are installed here, so the app can use only what its installer brought.
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/download-artifact@v7
        with:
          name: ${{ matrix.system }}
          path: release
      - if: matrix.kind == 'exe'
        shell: pwsh
        run: |
          Start-Process -Wait -FilePath (Get-Item release/*.exe).FullName -ArgumentList /S
          node scripts/smoke.ts "$env:LOCALAPPDATA/Programs/understudy/Understudy.exe"
      - if: matrix.kind == 'dmg'
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/image" release/*-${{ matrix.chip }}.dmg
          ditto "$RUNNER_TEMP/image/Understudy.app" /Applications/Understudy.app
          node scripts/smoke.ts /Applications/Understudy.app/Contents/MacOS/Understudy
      - if: matrix.kind == 'deb'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb ./release/*.deb
          node scripts/smoke.ts /usr/bin/understudy
      - if: matrix.kind == 'AppImage'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb libfuse2t64
          chmod +x release/*.AppImage
          node scripts/smoke.ts release/*.AppImage
