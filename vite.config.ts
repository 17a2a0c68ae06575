import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';

const site: UserConfig = {
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
};

const library: UserConfig = {
  publicDir: false,
  build: { outDir: 'lib', minify: false, lib: { entry: { index: 'src/index.ts' }, formats: ['es'] } },
};

export default defineConfig(({ mode }) => (mode === 'library' ? library : site));
