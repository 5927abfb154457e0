import type { StereoConfig } from '../settings/config';
import type { Resume } from '../track/resume';
import type { Trim } from '../track/trim';
import { rewindAfter } from './rewind';

export interface StartFacts {
  place: number;
  resume: Resume;
  trim: Trim;
  rewind: StereoConfig['rewindAfterPause'];
  /** In epoch milliseconds. */
  now: number;
}

/** Where a file starts for a listener at this place: past its intro, or a little way back. */
export function startPoint({ place, resume, trim, rewind, now }: StartFacts): number {
  // A place in the outro is past the end, so the file starts over.
  if (place >= trim.end) return trim.start;
  switch (resume.kind) {
    case 'exact':
      return place;
    case 'cued':
      return Math.max(place, trim.start);
    case 'paused':
      return Math.max(place - rewindAfter(now - resume.at, rewind), Math.min(place, trim.start));
  }
}
