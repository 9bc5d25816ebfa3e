import blackbar from 'blackbar/eslint';
import parser from '@typescript-eslint/parser';

export default {
  files: ['*.ts'],
  plugins: { blackbar },
  languageOptions: { parser, parserOptions: { projectService: true } },
  rules: { 'blackbar/no-placeholder': 'warn' },
};
