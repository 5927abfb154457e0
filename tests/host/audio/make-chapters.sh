#!/bin/sh
# Makes six seconds with three chapters, as ffmpeg writes them in ID3 and in MP4.
set -eu
cd "$(dirname "$0")"
chapter='[CHAPTER]\nTIMEBASE=1/1\nSTART=%s\nEND=%s\ntitle=%s\n'
for file in chapters.mp3 chapters.m4a; do
  { echo ';FFMETADATA1'; printf "$chapter" 0 2 Opening 2 4 'Café talk' 4 6 Goodbye; } |
    ffmpeg -v error -y -i tune.mp3 -f ffmetadata -i - -t 6 -ar 16000 -b:a 16k -bitexact "$file"
done
