import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

export default defineConfig({ ignores: ['target', 'web/dist'] }, js.configs.recommended, {
  files: ['**/*.{ts,tsx}'],
  extends: [ts.configs.strictTypeChecked],
  languageOptions: {
    parserOptions: { projectService: { allowDefaultProject: ['web/vite.config.ts'] } },
  },
  rules: {
    '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    '@typescript-eslint/no-floating-promises': [
      'error',
      {
        allowForKnownSafeCalls: [
          { from: 'package', package: 'node:test', name: ['describe', 'it', 'suite', 'test'] },
        ],
      },
    ],
    '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
  },
});
