// `npm run dist`: this system's installers, in release/. They are signed if the environment holds credentials.
import { build } from 'electron-builder';

// A workflow passes a secret that is not set as an empty variable, which electron-builder would take for a file's name.
for (const [name, value] of Object.entries(process.env)) {
  if (value === '' && /^(WIN_CSC|CSC|APPLE)_/.test(name)) Reflect.deleteProperty(process.env, name);
}

await build({ publish: 'never' });
