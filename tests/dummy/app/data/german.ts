import type { FailureCause, FailureCode } from 'ember-stereo';
import type { Words } from 'ember-stereo/components/stereo-controls';

const CAUSES: Record<FailureCode, string> = {
  offline: 'Du bist offline. Verbinde dich und versuche es noch einmal.',
  unreachable: 'Die Folge ist nicht erreichbar. Prüfe deine Verbindung.',
  http: 'Die Folge ist gerade nicht verfügbar. Versuche es später noch einmal.',
  'not-audio': 'Unter dieser Adresse liegt keine Audiodatei.',
  unsupported: 'Dieser Browser kann die Folge nicht abspielen.',
  timeout: 'Das Laden hat zu lange gedauert. Versuche es noch einmal.',
  policy: 'Diese Seite darf die Folge nicht laden.',
  storage: 'Die Folge ließ sich nicht speichern. Schaffe Platz auf dem Gerät.',
  unknown: 'Etwas ist schiefgegangen. Versuche es noch einmal.',
};

const failed = (_: string, { code, status }: FailureCause): string =>
  status ? `${CAUSES[code]} (${status})` : CAUSES[code];

/** The words of the parts that the cassette player uses. */
export const GERMAN: Partial<Words> = {
  play: 'Abspielen',
  pause: 'Anhalten',
  cancel: 'Laden abbrechen',
  retry: 'Noch einmal',
  back: (seconds) => `${seconds} Sekunden zurück`,
  forward: (seconds) => `${seconds} Sekunden vor`,
  position: 'Position',
  positionOf: (position, duration) => `${position} von ${duration}`,
  showRemaining: 'Restzeit anzeigen',
  showLength: 'Länge anzeigen',
  volume: 'Lautstärke',
  mute: 'Ton aus',
  unmute: 'Ton an',
  speed: 'Tempo',
  times: (speed) => `${speed.toLocaleString('de')}×`,
  sleepTimer: 'Schlummertimer',
  sleepOff: 'Aus',
  sleepOn: 'An',
  minutes: (count) => `${count} Minuten`,
  endOfChapter: 'Ende des Kapitels',
  endOfSound: 'Ende der Folge',
  download: 'Herunterladen',
  downloading: 'Wird heruntergeladen',
  downloaded: 'Heruntergeladen',
  cancelDownload: 'Download abbrechen',
  removeDownload: 'Download löschen',
  downloadAgain: 'Erneut herunterladen',
  downloadFailed: failed,
  share: 'Teilen',
  link: 'Link zum Teilen',
  copied: 'Link kopiert',
  notCopied: 'Der Link ließ sich nicht kopieren',
  loading: 'Lädt …',
  reconnecting: 'Verbindet neu …',
  waitingForNetwork: 'Wartet auf das Netz …',
  blocked: 'Drücke auf Abspielen',
  failed,
  chapters: 'Kapitel',
  chapter: (number) => `Kapitel ${number}`,
  chapterLink: (title) => `Link zu ${title}`,
  chaptersFailed: 'Die Kapitel ließen sich nicht laden.',
};
