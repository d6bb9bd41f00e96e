import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../browser/lightbox/fixtures.js';

const SETTINGS_PAGE = '/wp-admin/options-general.php?page=myriapod-lightbox';
const site = () => process.env.WORDPRESS_FOLDER;
const plugin = () => `${site()}/wp-content/plugins/myriapod-lightbox`;

/** The value of a PHP expression inside the site. */
function php(expression) {
  const program = `require '${site()}/wp-load.php'; require_once ABSPATH . 'wp-admin/includes/admin.php';
    echo json_encode( ${expression} );`;
  return JSON.parse(execFileSync('php', ['-r', program], { encoding: 'utf8' }));
}

const stored = () => php("get_option( 'myriapod_lightbox' )");
const field = (page, name) => page.locator(`#myriapod-lightbox-${name}`);
const save = (page) => Promise.all([page.waitForEvent('load'), page.locator('#submit').click()]);

async function logIn(page, user) {
  await page.request.post('/wp-login.php', { form: { log: user, pwd: user }, maxRedirects: 0 });
  return page.goto(SETTINGS_PAGE);
}

async function optionsOnTag(page) {
  await page.goto('/gallery/');
  return page.locator('#myriapod-lightbox-js').evaluate((script) => ({ ...script.dataset }));
}

test.afterEach(() => {
  php("delete_option( 'myriapod_lightbox' )");
  const log = existsSync(`${site()}/debug.log`) ? readFileSync(`${site()}/debug.log`, 'utf8') : '';
  expect(log.split('\n').filter((line) => line.includes('plugins/myriapod-lightbox'))).toEqual([]);
});

test('what an administrator saves reaches the viewer, and the filter wins over it', async ({
  page,
  viewer,
  baseURL,
}) => {
  expect(await optionsOnTag(page)).toEqual({});
  await logIn(page, 'admin');
  await page.getByLabel('Go from the last picture to the first').check();
  await field(page, 'download').uncheck();
  await page.getByLabel('Albums').selectOption('page');
  await page.getByLabel('Leave alone').fill(` .ad > img, [alt="It's \\\\ $1"] `);
  await save(page);
  await expect(page.getByText('Settings saved')).toBeVisible();
  const exclude = `.ad > img, [alt="It's \\\\ $1"]`;
  await expect(page.getByLabel('Leave alone')).toHaveValue(exclude);
  expect(stored()).toMatchObject({ version: 1, loop: true, download: false, share: true });
  expect(await optionsOnTag(page)).toEqual({ loop: 'true', download: 'false', group: 'page', exclude });
  await page.locator('.entry-content img').first().click();
  await expect(viewer.part('previous')).toBeEnabled();
  await expect(viewer.part('share')).toBeVisible();
  await expect(viewer.part('download')).toBeHidden();

  await page.context().addCookies([{ name: 'french', value: '1', url: baseURL }]);
  expect(await optionsOnTag(page)).toMatchObject({ loop: 'true', thumbnails: 'false' });
  await page.goto(SETTINGS_PAGE);
  await expect(field(page, 'thumbnails')).toBeChecked();
  await expect(page.locator('tr').filter({ hasText: 'sets this in code' })).toContainText('Thumbnails');
});

test('a wrong value is named and keeps its old setting, and the others are saved', async ({ page }) => {
  await logIn(page, 'admin');
  await field(page, 'scope').fill('main');
  await save(page);
  await field(page, 'scope').fill('"><script>alert(1)</script>');
  await field(page, 'slideshow-interval').fill('12');
  await field(page, 'loop').check();
  await field(page, 'group').evaluate((select) => {
    select.add(new Option('', 'posts', true, true));
    select.form.noValidate = true;
  });
  await save(page);
  await expect(page.locator('.settings-error')).toContainText([
    '“Slideshow” was not changed to “12”. It must be a whole number from 500 to 600000.',
    '“Albums” was not changed to “posts”',
    '“Only inside” was not changed to “"><script>alert(1)</script>”',
  ]);
  expect(stored()).toMatchObject({ scope: 'main', 'slideshow-interval': 4000, group: 'gallery', loop: true });
});

test('the check of selectors agrees with the browser', async ({ page }) => {
  const selectors = [
    ...[
      'img',
      '.a,.b',
      '#x>*',
      'a[href$=".png" i] img',
      'figure:not(.a, :has(> b))',
      'li:nth-child(2n+1)',
      '.größe',
      '.sm\\:w',
    ],
    ...['a[', '.a,', '> a', '.1a', 'a {}', '..a', ':not(a', 'a;b', '#', 'a,,b', '[a=b c]'],
  ];
  const inBrowser = await page.evaluate((all) => all.map((one) => CSS.supports(`selector(:not(${one}))`)), selectors);
  const list = `json_decode( base64_decode( '${Buffer.from(JSON.stringify(selectors)).toString('base64')}' ) )`;
  const inPlugin = php(`array_map( 'myriapod_lightbox_is_selector', ${list} )`);
  const accepted = (verdicts) => selectors.filter((_, index) => verdicts[index]);
  expect(accepted(inPlugin)).toEqual(selectors.slice(0, 8));
  expect(accepted(inBrowser)).toEqual(expect.arrayContaining(accepted(inPlugin)));
});

test('an editor can neither see nor save the settings', async ({ page }) => {
  expect((await logIn(page, 'editor')).status()).toBe(403);
  const form = { option_page: 'myriapod_lightbox', action: 'update', 'myriapod_lightbox[loop]': '1' };
  expect((await page.request.post('/wp-admin/options.php', { form })).status()).toBe(403);
  expect(stored()).toBe(false);
});

test('a damaged option does no harm', async ({ page }) => {
  php("update_option( 'myriapod_lightbox', array( 'loop' => array( 1 ), 'group' => 7, 'rotate' => '0', 'x' => 1 ) )");
  expect(await optionsOnTag(page)).toEqual({ rotate: 'false' });
});

test("the template translates the whole page, and the viewer follows the site's language", async ({
  page,
  viewer,
  baseURL,
}) => {
  const template = readFileSync(`${plugin()}/languages/myriapod-lightbox.pot`, 'utf8');
  const sources = readdirSync(`${plugin()}/includes`).map((name) => `${plugin()}/includes/${name}`);
  const extracted = execFileSync('xgettext', [
    '-k__',
    '-kesc_html__',
    '--from-code=UTF-8',
    '--no-wrap',
    '-o-',
    ...sources,
  ]);
  const texts = (catalogue) => `${catalogue}`.match(/^msgid .*/gm);
  expect(texts(template)).toEqual(expect.arrayContaining(texts(extracted)));

  const folder = `${site()}/wp-content/languages/plugins`;
  mkdirSync(folder, { recursive: true });
  const input = template.replace(/^msgid "(.+)"\nmsgstr ""/gm, 'msgid "$1"\nmsgstr "DE $1"');
  execFileSync('msgfmt', ['-o', `${folder}/myriapod-lightbox-de_DE.mo`, '-'], { input });
  await page.context().addCookies([{ name: 'german', value: '1', url: baseURL }]);
  await logIn(page, 'admin');
  const shown = await page.locator('.wrap :is(h1, h2, label, option, .description)').allTextContents();
  expect(shown.length).toBeGreaterThan(30);
  expect(shown.filter((text) => !text.trim().startsWith('DE '))).toEqual([]);

  await page.goto('/gallery/');
  await page.locator('.entry-content img').first().click();
  await expect(viewer.part('close')).toHaveAccessibleName('Schließen');
});

test('WordPress looks for no update under its name, and uninstalling leaves nothing', async ({ page }) => {
  expect(php(`get_plugin_data( '${plugin()}/myriapod-lightbox.php' )`)).toMatchObject({ UpdateURI: 'false' });
  await logIn(page, 'admin');
  await save(page);
  const rows = () =>
    php(`$wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%myriapod%'" )`);
  expect(rows()).toEqual(['myriapod_lightbox']);
  php("uninstall_plugin( 'myriapod-lightbox/myriapod-lightbox.php' )");
  expect(rows()).toEqual([]);
});
