import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { mockApi } from './mock-api/plugin.js';

export default defineConfig({ plugins: [react(), mockApi()] });
