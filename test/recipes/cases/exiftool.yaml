all:
  given: {image: in.jpg, images: in.jpg}
  setup: |
    convert -size 4x4 xc:red in.jpg
    exiftool -overwrite_original -DateTimeOriginal='2020:01:02 03:04:05' -GPSLatitude=12 in.jpg
Show a photo's metadata: {out: 'GPS Latitude +: 12'}
Remove the metadata from photos: {check: exiftool in.jpg, not: GPS}
