import { environment } from '../../engine/environment';
import { request } from '../../engine/network';
import {
  firstUriOf,
  isMultivariant,
  segmentFormatOf,
  type SegmentFormat,
} from '../../formats/hls-playlist';
import { childController } from '../../utils/async';

const TIMEOUT = 3000;

/** A receiver given the wrong format loads for ever. An unreadable playlist gives AAC. */
export async function findSegmentFormat(url: string, parent: AbortSignal): Promise<SegmentFormat> {
  const reading = childController(parent);
  const { signal } = reading;
  environment.setTimer(TIMEOUT, signal, () => reading.abort());
  try {
    const response = await request(url, {}, signal);
    const playlist = await response.text();
    if (!isMultivariant(playlist)) return segmentFormatOf(playlist);
    const variant = await request(new URL(firstUriOf(playlist)!, response.url).href, {}, signal);
    return segmentFormatOf(await variant.text());
  } catch {
    return 'aac';
  } finally {
    reading.abort();
  }
}
