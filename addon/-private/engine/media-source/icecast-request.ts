import { StationReader } from '../../formats/audio/station-reader';
import { CodedError } from '../../formats/failure-reason';
import { ignore } from '../../utils/async';
import { request, UnreachableError } from '../network';
import { notAudio, unsupported } from '../reasons';
import type { MediaRequest } from '../source';

export interface StationResponse {
  response: Response;
  reader: StationReader;
  isLive: boolean;
}

/** Requests a station's stream, with ICY titles unless the server cannot give them. */
export class IcecastRequester {
  /** Unknown until the first response. */
  #givesTitles: boolean | undefined;

  async connect(media: MediaRequest, signal: AbortSignal): Promise<StationResponse> {
    if (this.#givesTitles !== false) {
      const station = await this.#askWithTitles(media, signal);
      if (station) return station;
    }
    const response = await request(media.url, media.options.xhr, signal);
    this.#givesTitles = false;
    return describe(response, media);
  }

  async #askWithTitles(
    media: MediaRequest,
    signal: AbortSignal,
  ): Promise<StationResponse | undefined> {
    const { xhr } = media.options;
    const headers = { ...xhr?.headers, 'Icy-MetaData': '1' };
    let response: Response;
    try {
      response = await request(media.url, { ...xhr, headers }, signal);
    } catch (error) {
      // A stock Icecast refuses the preflight, which looks just like a host that is down.
      const mayRefusePreflight = !this.#givesTitles && error instanceof UnreachableError;
      if (mayRefusePreflight && !signal.aborted) return undefined;
      throw error;
    }
    const station = describe(response, media);
    const isOgg = /\bogg\b/i.test(response.headers.get('content-type') ?? '');
    if (titleInterval(response) || isOgg) {
      this.#givesTitles = true;
      return station;
    }
    // CORS may hide `icy-metaint` from a stream that has titles, which would play as noise.
    response.body?.cancel().catch(ignore);
    return undefined;
  }
}

function titleInterval({ headers }: Response): number {
  return Number(headers.get('icy-metaint')) || 0;
}

function describe(response: Response, { options }: MediaRequest): StationResponse {
  const interval = titleInterval(response);
  const isLive = interval > 0 || response.headers.has('icy-name');
  if (!isLive && !options.live && Number(response.headers.get('content-length'))) {
    const isText = response.headers.get('content-type')?.startsWith('text/');
    throw new CodedError((isText ? notAudio : unsupported)('This is a file, and not a station'));
  }
  return { response, reader: new StationReader(interval), isLive };
}
