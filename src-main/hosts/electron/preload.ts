import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge, MenuCommand } from '../../../src-shared/routes/bridge.ts';
import { CHANNELS } from './channels.ts';

const bridge: Required<DesktopBridge> = {
  call: (name, request) => ipcRenderer.invoke(CHANNELS.call, name, request),
  openFiles: () => ipcRenderer.invoke(CHANNELS.openFiles),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  savePdf: (name) => ipcRenderer.invoke(CHANNELS.savePdf, name),
  speak: (language) => void ipcRenderer.invoke(CHANNELS.speak, language),
  // The event stays here: its `sender` would hand the page all of ipcRenderer.
  onMenu: (listener) => void ipcRenderer.on(CHANNELS.menu, (_event, command: MenuCommand) => listener(command)),
};

contextBridge.exposeInMainWorld('understudy', bridge);
