import { join } from 'node:path';
import type { Project } from '../project.js';

/** Installs a stack, copies in the files of one folder here, and returns the path of Node 24. */
export function setUp(project: Project, folder: string, dependencies: object) {
  // Prisma's install scripts would download its engine for migrations.
  const flags = ['--ignore-scripts', '--legacy-peer-deps'];
  project.install({ blackbar: project.pack(), ...dependencies }, ...flags);
  project.copy(join(import.meta.dirname, folder));
  return project.node('24');
}
