all: {skip: system}
Unlock an immutable file: {unlisted: [-i]}
