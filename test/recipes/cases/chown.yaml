all: {skip: system}
