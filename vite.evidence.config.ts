import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** The evidence page: one script and one style sheet, which `core/evidence/page-file.ts` puts inside the file. */
export default defineConfig({
  plugins: [react()],
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: 'dist/evidence',
    target: ['chrome123', 'firefox120', 'safari17.5'],
    reportCompressedSize: false,
    lib: {
      entry: 'renderer/evidence/main.tsx',
      formats: ['iife'],
      name: 'evidence',
      fileName: () => 'page.js',
      cssFileName: 'page',
    },
  },
});
