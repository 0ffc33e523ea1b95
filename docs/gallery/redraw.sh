#!/bin/sh
# Draws each picture here again, from the effect that it is named after. To add one, make an empty file.
set -eu
cd "$(dirname "$0")"

for picture in *.png matrix/*.png; do
  effect=$(basename "$picture" .png)
  case $effect in
    sunrise) seconds=70 ;;
    wiring-test) seconds=16 ;;
    *) seconds=8 ;;
  esac
  case $picture in
    matrix/text.png) set -- --matrix 32x8 --name 'Café 21°' && seconds=5 ;;
    matrix/*) set -- --matrix 16x16 ;;
    *) set -- --pixels 60 ;;
  esac
  sk68xx render --effect "$effect" --seconds "$seconds" "$@" --out "$picture"
done
