import { XML_ENTITIES } from '../xml-tags';
import type { DecodeEntities } from './types';

const COMMON_ENTITIES: Partial<Record<string, string>> = { ...XML_ENTITIES, nbsp: '\u00a0' };

const decodeCommon: DecodeEntities = (text) =>
  text.replace(/&([a-z]{2,4});/g, (entity, name: string) => COMMON_ENTITIES[name] ?? entity);

/** The full table is four times the size of the parsers. If it fails to load, decode a few. */
export function loadEntityDecoder(): Promise<DecodeEntities> {
  return import('entities/decode').then(
    ({ decodeHTMLStrict }) => decodeHTMLStrict,
    () => decodeCommon,
  );
}

export async function entityDecoderFor(text: string): Promise<DecodeEntities> {
  return /&#?\w{1,32};/.test(text) ? loadEntityDecoder() : String;
}
