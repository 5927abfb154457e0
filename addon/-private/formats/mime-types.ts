export const HLS_TYPE = 'application/vnd.apple.mpegurl';

const BY_EXTENSION = new Map(
  Object.entries({
    aac: 'audio/aac',
    aif: 'audio/aiff',
    aiff: 'audio/aiff',
    asx: 'video/x-ms-asx',
    flac: 'audio/flac',
    m3u: 'audio/x-mpegurl',
    m3u8: HLS_TYPE,
    m4a: 'audio/mp4',
    m4b: 'audio/mp4',
    mp3: 'audio/mpeg',
    mp4: 'audio/mp4',
    oga: 'audio/ogg',
    ogg: 'audio/ogg',
    opus: 'audio/ogg',
    pls: 'audio/x-scpls',
    wav: 'audio/wav',
    weba: 'audio/webm',
    webm: 'audio/webm',
    xspf: 'application/xspf+xml',
  }),
);

export function guessMimeType(url: string): string | undefined {
  if (url.startsWith('data:')) return /^data:(audio\/[^;,]+)/.exec(url)?.[1];
  const extension = /\.(\w+)$/.exec(url.split(/[?#]/, 1)[0]!)?.[1];
  return BY_EXTENSION.get(extension?.toLowerCase() ?? '');
}

export function essence(type: string): string {
  return type.split(';', 1)[0]!.trim().toLowerCase();
}

export function isHls(type = ''): boolean {
  return /^application\/(x-|vnd\.apple\.)mpegurl$/.test(essence(type));
}

export function isStationList(type = ''): boolean {
  return /^audio\/(x-)?(scpls|mpegurl)$|\/(xspf\+xml|x-ms-(as[fx]|wax))$/.test(essence(type));
}
