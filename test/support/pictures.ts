import sharp from 'sharp';

const made = new Map();

/** A landscape of the given size, in a hue that follows from its name. The round sun shows any distortion. */
export function drawPicture(name, width, height) {
  const hue = [...name].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)) % 360, 7);
  const ridge = (top, light, phase) => {
    const points = Array.from({ length: 13 }, (_, step) => `${step * 125},${top + 70 * Math.sin(step * 1.3 + phase)}`);
    return `<polygon points="0,1000 ${points.join(' ')} 1500,1000" fill="hsl(${hue + 200},35%,${light}%)"/>`;
  };
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 1500 1000"
    preserveAspectRatio="xMidYMid slice"><rect width="1500" height="1000" fill="hsl(${hue},70%,72%)"/>
    <circle cx="750" cy="430" r="130" fill="#fff6d8"/>${ridge(600, 45, hue)}${ridge(740, 30, hue * 2)}${ridge(880, 18, 1)}</svg>`;
}

/** That landscape as a JPEG file, made once. `orientation` is its EXIF tag. */
export function makeJpeg(name, width, height, orientation = 1) {
  const key = [name, width, height, orientation].join();
  if (!made.has(key)) {
    const drawing = sharp(Buffer.from(drawPicture(name, width, height)));
    made.set(key, drawing.withMetadata({ orientation }).jpeg({ optimiseCoding: false }).toBuffer());
  }
  return made.get(key);
}
