import { defineConfig } from 'vite';
import { configFor } from './scripts/build/builds.ts';

export default defineConfig(({ mode }) => configFor(mode));
