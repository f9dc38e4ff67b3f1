name: exiftool
options:
  - {flags: [-all=], description: Remove all metadata, certain: true}
recipes:
  - name: Show a photo's metadata
    also: [read EXIF data, when and with which camera was this picture taken, GPS location of a photo, view image tags]
    run: exiftool {image}
  - name: Remove the metadata from photos
    also: [strip EXIF data, delete the GPS location from pictures, anonymise an image before sharing,
      clear camera information]
    run: exiftool -all= {images}
    description: Each original is kept as NAME_original
