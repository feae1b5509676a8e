import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const MONACO_CHUNK_KB = 4000;

export default defineConfig({
  root: 'renderer',
  plugins: [react()],
  worker: { format: 'es' },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The first versions with light-dark(), which the design tokens use.
    target: ['chrome123', 'firefox120', 'safari17.5'],
    // The content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: MONACO_CHUNK_KB,
    reportCompressedSize: false,
  },
});
