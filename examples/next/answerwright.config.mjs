import { defineConfig } from 'answerwright';

export default defineConfig({ preset: 'strict', site: 'https://tidewater.example', facts: './facts.yaml' });
