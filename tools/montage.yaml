name: montage
recipes:
  - name: Make a contact sheet of images
    also: [collage of photos, arrange pictures in a grid, tile thumbnails on one page, mosaic of several images]
    run: montage {images} -tile {count}x -geometry {size}+4+4 {output-image}
    ask: {count: {default: '3'}, size: {default: 200x200}}
