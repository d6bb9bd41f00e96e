import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Builds the service worker and the web app manifest. src/site/offline.ts is the page's side. */
export function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Myriapod',
      short_name: 'Myriapod',
      theme_color: '#a5231d',
      background_color: '#faf4e8',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    workbox: {
      // One size of each picture is stored ahead, and the others once they have been seen.
      globPatterns: ['*.{html,svg}', 'assets/*', 'pictures/*-960.avif'],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      // A file that is opened in a tab of its own is not answered with the app.
      navigateFallbackDenylist: [/\/(assets|pictures)\/[^/]+\.\w+$/],
      runtimeCaching: [
        {
          urlPattern: /\/pictures\/[^/]+\.avif$/,
          handler: 'StaleWhileRevalidate',
          options: {
            cacheName: 'myriapod-pictures',
            plugins: [
              {
                // This function's text is copied into the worker, so it can use nothing from this file.
                handlerDidError: ({ request }) =>
                  caches.match(request.url.replace(/\d+\.avif$/, '960.avif'), { ignoreSearch: true, ignoreVary: true }),
              },
            ],
          },
        },
      ],
    },
  });
}
