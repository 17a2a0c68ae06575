import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export interface Program {
  title: string;
  /** What it may be called on PATH. */
  names: string[];
  /** The environment variable that can give its path instead. */
  variable: string;
  /** Debian's packages for it, or none if `elsewhere` is the way to get it. */
  packages: string[];
  /** Where to get a program that has no packages. */
  source?: string;
  /** Where else it may be, and the command that puts it there on a machine without apt. */
  elsewhere?: { path: string; command?: string };
}

function find({ names, variable, elsewhere }: Program): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, but there is no such file.`);
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return chosen || [...onPath, elsewhere?.path ?? ''].find((path) => existsSync(path));
}

const succeeds = (command: string): boolean => spawnSync(command, { shell: true }).status === 0;

function installCommand({ packages, elsewhere }: Program): string | undefined {
  const isRoot = process.getuid?.() === 0;
  if (packages.length === 0 || !succeeds('apt-get --version')) return elsewhere?.command;
  if (!isRoot && process.env.ALLOW_SUDO !== '1') return elsewhere?.command;
  const apt = `${isRoot ? '' : 'sudo '}apt-get -qq`;
  return `${apt} update && ${apt} install -y --no-install-recommends ${packages.join(' ')}`;
}

/** The program's path. If it is missing, this says so and installs it. */
export function pathOf(program: Program): string {
  const { title, variable, packages, source } = program;
  const command = find(program) ? undefined : installCommand(program);
  if (command) {
    console.log(`No ${title} on PATH or in ${variable}. Getting it with: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: ['inherit', 'ignore', 'inherit'],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  const path = find(program);
  if (path) return path;
  if (source) throw new Error(`${title} is missing. Install it (${source}), or set ${variable} to its path.`);
  throw new Error(
    `${title} is missing and was not installed. Install it (on Debian: ${packages.join(' ')}), set ${variable} to its path, or set ALLOW_SUDO=1 to have it installed with sudo.`,
  );
}
