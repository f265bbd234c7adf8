/** The messages between the preload and the main process: one for each member of DesktopBridge. */
export const CHANNELS = {
  call: 'understudy:call',
  openFiles: 'understudy:open-files',
  saveFile: 'understudy:save-file',
  savePdf: 'understudy:save-pdf',
  speak: 'understudy:speak',
  menu: 'understudy:menu',
} as const;
