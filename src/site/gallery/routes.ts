import { type Group, StatusError } from 'myriapod';
import { startLightbox } from '../lightbox.js';
import { titled, viewOf } from '../page.js';
import { type Album, albums, type Picture } from './albums.js';
import { albumPage, albumsPage } from './pages.js';

function find(params: { album: string; photo?: string }): { album: Album; picture?: Picture } {
  const album = albums.find(({ name }) => name === params.album);
  const picture = album?.rows.flat().find(({ name }) => name === params.photo);
  if (!album || (params.photo && !picture)) throw new StatusError(404, 'There is no such album or picture.');
  return { album, picture };
}

export function galleryRoutes(gallery: Group<'/gallery'>): void {
  startLightbox();
  const urlOf = (album: string, photo?: string): string => route.url({ album, photo });

  gallery.get('/', { title: titled('Gallery') }, () => albumsPage(urlOf));
  const route = gallery.get(
    '/{album}[/{photo}]',
    { load: ({ params }) => find(params), title: ({ data }) => titled((data.picture ?? data.album).title) },
    // An album and its pictures answer with the same view, so the page stays mounted while the viewer opens over it.
    ({ data }): unknown => views.get(data.album),
  );
  const views = new Map(albums.map((album) => [album, viewOf(albumPage(album, urlOf))]));
}
