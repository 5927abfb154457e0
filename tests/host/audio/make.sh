#!/bin/sh
# Makes the committed recordings. The first is a twelve-second tune that the host loops to any length.
# The MP3 has no tags and no bit reservoir, so it can be cut and joined at any frame.
set -eu
cd "$(dirname "$0")"
note='220*pow(2,floor(mod(floor(t*4)*3+floor(t/3),10)*2.4)/12)'
tune="aevalsrc='0.25*sin(2*PI*$note*t)*exp(-5*mod(t,0.25))+0.1*sin(2*PI*110*t)':s=48000:d=12"
ffmpeg -v error -y -f lavfi -i "$tune" -b:a 128k -reservoir 0 -write_xing 0 -id3v2_version 0 tune.mp3
ffmpeg -v error -y -f lavfi -i "$tune" -b:a 64k tune.aac

# Six seconds of it in each Ogg codec, in pages of a quarter of a second.
ogg='-t 6 -page_duration 250000 -bitexact'
ffmpeg -v error -y -f lavfi -i "$tune" $ogg -c:a libvorbis -q:a 0 tune.vorbis.ogg
ffmpeg -v error -y -f lavfi -i "$tune" $ogg -c:a libopus -b:a 24k tune.opus.ogg
ffmpeg -v error -y -f lavfi -i "$tune" $ogg -c:a flac -ar 16000 -sample_fmt s16 -frame_size 1000 tune.flac.ogg

# Another sample rate, for a station that changes it.
ffmpeg -v error -y -f lavfi -i "$tune" -t 1 -ar 22050 -ac 2 -b:a 32k -write_xing 0 -id3v2_version 0 tune.22k.mp3

# Speech in three voices, with known pauses.
node make-speech.mjs
npx prettier --write speech/phrases.json
