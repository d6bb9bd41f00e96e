export interface Picture {
  /** The last segment of its address, and the start of its files' names. */
  name: string;
  title: string;
  alt: string;
  /** Of the largest file. */
  width: number;
  height: number;
}

export interface Album {
  name: string;
  title: string;
  summary: string;
  /** In rows, as they hang on a wide screen. The first is the cover. */
  rows: Picture[][];
}

const picture = (name: string, width: number, height: number, title: string, alt: string): Picture => ({
  name,
  title,
  alt,
  width,
  height,
});

/** scripts/pictures/make.ts paints these. */
export const albums: Album[] = [
  {
    name: 'far-country',
    title: 'Far country',
    summary: 'Four places that are on no map, each raised out of noise and lit by a low sun.',
    rows: [
      [
        picture('dunes', 2700, 1800, 'Dunes before dusk', 'Rippled orange dunes under a violet sky'),
        picture('pines', 1800, 2400, 'Fog in the pines', 'Ridges of dark pines that fade into golden fog'),
      ],
      [picture('summits', 3600, 1200, 'Above the clouds', 'A range of snowy peaks at sunrise, over a sea of cloud')],
      [picture('canyon', 2400, 1200, 'The long way down', 'A river that winds through a canyon of banded red rock')],
    ],
  },
  {
    name: 'after-dark',
    title: 'After dark',
    summary: 'Skies without a street lamp. Zoom in, and the faint stars come out.',
    rows: [
      [
        picture('aurora', 2700, 1800, 'Aurora, twice', 'Green and violet curtains of light, mirrored in a lake'),
        picture('galaxy', 1800, 2700, 'The Milky Way', 'A band of stars and dust that rises over a small, lit tent'),
      ],
      [
        picture('star-trails', 1920, 1920, 'Two hours', 'Stars drawn out into arcs around the pole, above a bare tree'),
        picture('rings', 2880, 1620, 'A ringed world', 'A banded planet that casts its shadow across its rings'),
      ],
    ],
  },
  {
    name: 'specimens',
    title: 'Specimens',
    summary: 'Living things that follow a short rule, over and over.',
    rows: [
      [
        picture('dandelion', 2700, 1800, 'Dandelion clock', 'A dandelion that loses its seeds to the wind'),
        picture('fern', 1500, 2000, 'Fern, as a cyanotype', 'White fern fronds on paper brushed with deep blue'),
      ],
      [
        picture('sunflower', 2000, 2000, 'Sunflower', 'The head of a sunflower, with its seeds in crossing spirals'),
        picture('millipede', 2400, 1800, 'Millipede at rest', 'A glossy red and black millipede, coiled on pale paper'),
      ],
    ],
  },
];

export const pictures: Picture[] = albums.flatMap((album) => album.rows.flat());
