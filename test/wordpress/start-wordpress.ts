import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { serve } from '../support/loopback-server.js';
import { makeJpeg } from '../support/pictures.js';

const UPLOADS = ['harbour', 'dunes', 'ridge', 'lake'];

/** Starts a throwaway WordPress with the built plugin and some posts. The tests find it by WORDPRESS_URL and WORDPRESS_FOLDER. */
export default async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'wordpress-'));
  const site = join(folder, 'site');
  const servers = [];

  async function stop() {
    const running = servers.filter((server) => server.exitCode === null);
    await Promise.all(running.map((server) => server.kill('SIGKILL') && once(server, 'exit')));
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const socket = join(folder, 'database.sock');
    const database = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`];
    execFileSync('mariadb-install-db', [...database, '--skip-test-db'], { stdio: 'pipe' });
    const closed = ['--skip-networking', '--skip-grant-tables', `--socket=${socket}`];
    servers.push(spawn('/usr/sbin/mariadbd', [...database, ...closed], { stdio: 'ignore' }));

    const url = await freeAddress();
    await layOutSite(site, socket, url);
    await expect.poll(() => existsSync(socket), { message: 'MariaDB should start', timeout: 60_000 }).toBe(true);
    execFileSync('mariadb', ['--no-defaults', `--socket=${socket}`, '--execute=CREATE DATABASE wordpress']);
    for (const step of ['install.php', 'publish.php']) {
      const args = [join(import.meta.dirname, step), site, resolve('dist-wordpress/myriapod-lightbox.zip')];
      execFileSync('php', args, { stdio: 'inherit' });
    }

    servers.push(spawn('php', ['-S', new URL(url).host, '-t', site], { stdio: 'ignore' }));
    const status = () => fetch(url).then(({ status }) => status, String);
    await expect.poll(status, { message: 'WordPress should answer', timeout: 60_000 }).toBe(200);
    process.env.WORDPRESS_URL = url;
    process.env.WORDPRESS_FOLDER = site;
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}

async function freeAddress() {
  const probe = await serve(() => {});
  await probe.close();
  return probe.url;
}

async function layOutSite(site, socket, url) {
  // Debian links libraries in from other packages, and PHP finds its configuration by real paths.
  cpSync('/usr/share/wordpress', site, { recursive: true, dereference: true, filter: existsSync });
  const constants = {
    DB_NAME: 'wordpress',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${socket}`,
    WP_HOME: url,
    WP_SITEURL: url,
    FS_METHOD: 'direct',
    DISABLE_WP_CRON: true,
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: join(site, 'debug.log'),
    WP_HTTP_BLOCK_EXTERNAL: true,
  };
  const definitions = Object.entries(constants).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  const config = ['<?php', ...definitions, "$table_prefix = 'wp_';", "require_once ABSPATH . 'wp-settings.php';"];
  writeFileSync(join(site, 'wp-config.php'), config.join('\n'));
  mkdirSync(join(site, 'wp-content/mu-plugins'), { recursive: true });
  copyFileSync(join(import.meta.dirname, 'test-site.php'), join(site, 'wp-content/mu-plugins/test-site.php'));
  mkdirSync(join(site, 'camera'));
  for (const name of UPLOADS) writeFileSync(join(site, `camera/${name}.jpg`), await makeJpeg(name, 2400, 1600));
}
