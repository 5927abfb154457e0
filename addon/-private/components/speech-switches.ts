import type { PlayerModel } from './player-model';

const NAMES = ['trimSilence', 'evenLoudness'] as const;

export interface SpeechSwitch {
  name: (typeof NAMES)[number];
  label: string;
  isOn: boolean;
  /** Why the player's sound plays as it is, whatever the switch says. */
  note: string | undefined;
}

function noteFor(player: PlayerModel, name: SpeechSwitch['name']): string | undefined {
  const { stereo, words } = player;
  if (player.isLive) return words.notWhenLive;
  if (stereo.isCasting) return words.notWhenCasting;
  return player.isCurrent && !stereo._speechSupport()[name] ? words.notForThisAudio : undefined;
}

export function speechSwitches(player: PlayerModel): SpeechSwitch[] {
  return NAMES.map((name) => ({
    name,
    label: player.words[name],
    isOn: player.stereo[name],
    note: noteFor(player, name),
  }));
}
