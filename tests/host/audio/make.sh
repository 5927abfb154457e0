#!/bin/sh
# Makes the two committed recordings: a twelve-second tune that the host loops to any length.
# The MP3 has no tags and no bit reservoir, so it can be cut and joined at any frame.
set -eu
cd "$(dirname "$0")"
note='220*pow(2,floor(mod(floor(t*4)*3+floor(t/3),10)*2.4)/12)'
tune="aevalsrc='0.25*sin(2*PI*$note*t)*exp(-5*mod(t,0.25))+0.1*sin(2*PI*110*t)':s=48000:d=12"
ffmpeg -v error -y -f lavfi -i "$tune" -b:a 128k -reservoir 0 -write_xing 0 -id3v2_version 0 tune.mp3
ffmpeg -v error -y -f lavfi -i "$tune" -b:a 64k tune.aac
