all: {given: {image: in.png, images: in.png}, setup: convert -size 40x20 xc:red in.png}
Show an image's width and height: {out: 'PNG 40x20 '}
Show everything about an image: {out: 'Colorspace: sRGB'}
