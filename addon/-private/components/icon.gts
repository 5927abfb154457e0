import type { TOC } from '@ember/component/template-only';
import { get } from '@ember/helper';

const SPEAKER = 'M4 9.5v5h3l4.5 4v-13l-4.5 4z';
const REPEAT =
  'M4.5 12V10a3.5 3.5 0 0 1 3.5-3.5h11m-2.5-2.5L19 6.5 16.5 9m3 3v2a3.5 3.5 0 0 1-3.5 3.5H5M7.5 20 5 17.5 7.5 15';

const PATHS = {
  download: 'M12 4.5v10m-4-4 4 4 4-4M5.5 19h13',
  downloaded: 'm7 10.5 3.5 3.5L17 7M5.5 19h13',
  cancelDownload: 'M9 9h6v6H9z',
  play: 'M8.5 5.5v13l10.5-6.5z',
  pause: 'M7 6h2.5v12H7zm7.5 0H17v12h-2.5z',
  waiting: 'M12 4a8 8 0 1 1-8 8',
  retry: 'M19 12a7 7 0 1 1-2.3-5.2L19 9m0-4.5V9h-4.5',
  back: 'M12 4a9 9 0 1 1-7.8 4.5M14 1.5 11.5 4 14 6.5',
  forward: 'M12 4a9 9 0 1 0 7.8 4.5M10 1.5 12.5 4 10 6.5',
  previous: 'M6.5 6.5v11m11-10.5v10L10 12z',
  next: 'M17.5 6.5v11M6.5 7v10l7.5-5z',
  loud: `${SPEAKER}M15 9a4.5 4.5 0 0 1 0 6m3-8.5a8.5 8.5 0 0 1 0 11`,
  muted: `${SPEAKER}M16 9.5l5 5m0-5-5 5`,
  wave: 'M4 10.5v3M8 7v10m4-13v16m4-12v8m4-5.5v3',
  sleep: 'M19.5 14.5a8 8 0 1 1-10-10 7.5 7.5 0 0 0 10 10z',
  cast: 'M3 8V7a2 2 0 0 1 2-2h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2h-6M3 12a7 7 0 0 1 7 7m-7-3.5A3.5 3.5 0 0 1 6.5 19M3 19h.01',
  link: 'M13 5h6v6m0-6-8.5 8.5M17 15v4H5V7h4',
  search: 'M16 10.5a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0zm-1.5 4L19 19',
  expand: 'm7 10 5 5 5-5',
  open: 'm6 15 6-6 6 6',
  close: 'm6 9 6 6 6-6',
  share: 'M12 14V3.5M8.5 7 12 3.5 15.5 7M8 10.5H5.5V20h13v-9.5H16',
  note: 'M9 17V6l10-2v11M9 17a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0zm10-2a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0z',
  grip: 'M6 9.5h12M6 14.5h12',
  up: 'M12 18V6.5M7.5 11 12 6.5 16.5 11',
  down: 'M12 6v11.5M7.5 13l4.5 4.5 4.5-4.5',
  remove: 'm7 7 10 10m0-10L7 17',
  shuffle:
    'M3.5 7H6c5 0 5 10 10 10h4M3.5 17H6c5 0 5-10 10-10h4m-2.5-2.5L20 7l-2.5 2.5m0 5L20 17l-2.5 2.5',
  repeat: REPEAT,
  repeatOne: `${REPEAT}M11 10.75 12.25 10v4`,
};

export type IconName = keyof typeof PATHS;

const Icon: TOC<{ Args: { name: IconName } }> = <template>
  <svg class="stereo-icon stereo-icon-{{@name}}" viewBox="0 0 24 24" aria-hidden="true">
    <path d={{get PATHS @name}} />
  </svg>
</template>;

export default Icon;
