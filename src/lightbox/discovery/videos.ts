export const VIDEO_FILE = /^[^?#]*\.(mp4|m4v|webm|ogv|mov)([?#]|$)/i;

const YOUTUBE =
  /^https?:\/\/(?:youtu\.be\/|(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]*&)?v=|(?:embed|shorts|live)\/))([\w-]{11})(?![\w-])/;
/** The second number is the key of an unlisted video. */
const VIMEO = /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/|channels\/\w+\/)?(\d+)\b(?:(?:\/|.*[?&]h=)(\w+))?/;
const START_TIME = /[?&#](?:t|start)=(?:(\d+)h)?(?:(\d+)m)?(\d+)?/;

/** The address of the player for a video's page on YouTube or Vimeo, in the form that tracks the reader least. */
export function playerFor(url: string): string | undefined {
  const [, youtubeId] = YOUTUBE.exec(url) ?? [];
  const [, vimeoId, key] = VIMEO.exec(url) ?? [];
  const [, hours = 0, minutes = 0, seconds = 0] = START_TIME.exec(url) ?? [];
  const start = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (youtubeId) return `https://www.youtube-nocookie.com/embed/${youtubeId}?autoplay=1&start=${start}`;
  if (vimeoId) return `https://player.vimeo.com/video/${vimeoId}?autoplay=1&dnt=1${key ? `&h=${key}` : ''}#t=${start}s`;
}
